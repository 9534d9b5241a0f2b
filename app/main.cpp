#include "app/arguments.h"
#include "app/console.h"

#include <QCoreApplication>

int main(int argc, char** argv) {
    const QCoreApplication application(argc, argv);
    polystep::printLine("polystep " POLYSTEP_VERSION);
}
