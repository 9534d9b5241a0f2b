#include "app/listing_commands.h"

#include "app/console.h"
#include "app/job_arguments.h"
#include "core/base/text.h"
#include "core/check/listing_check.h"
#include "core/program/source_file.h"
#include "core/run/run.h"

#include <QJsonDocument>

namespace polystep {

int listingCommand(const Arguments& arguments) {
    arguments.allowOnly({"--order"});
    if (arguments.words().size() != 2)
        throw Refusal(CommandText::tr("Name one method, as in: polystep listing add"));
    printLine(listingText(methodById(arguments.words()[1]), readOrder(arguments)).trimmed());
    return 0;
}

int checkCommand(const Arguments& arguments) {
    arguments.allowOnly({"--order", "--json"});
    const QStringList& words = arguments.words();
    if (words.size() != 3)
        throw Refusal(CommandText::tr("Name a method and one file, as in: polystep check add answer.c"));
    const Method& method = methodById(words[1]);
    printVerdict(checkListing(method, readSource(words[2]).text, readOrder(arguments)),
                 arguments.has("--json"));
    return 0;
}

void printVerdict(const CheckVerdict& verdict, bool json) {
    if (json)
        printJson(QJsonDocument(checkJson(verdict)));
    else
        printLine(verdict.say);
}

} // namespace polystep
