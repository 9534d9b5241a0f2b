#include "app/problem_command.h"

#include "app/console.h"
#include "core/base/refusal.h"
#include "core/base/text.h"
#include "core/practice/problems.h"
#include "core/run/run.h"

#include <QJsonDocument>
#include <QJsonObject>

namespace polystep {

int problemCommand(const Arguments& arguments) {
    arguments.allowOnly({"--json"});
    const QStringList& words = arguments.words();
    if (words.size() != 3)
        throw Refusal(
            CommandText::tr("Name a method, or find-bug, and a number, as in: polystep problem %1 1234")
                .arg(methods().front().id));
    const int number = words[2].toInt();
    if (number < firstProblem || number > lastProblem)
        throw Refusal(
            CommandText::tr("A problem's number is from 1000 to 3999, not \"%1\".").arg(words[2].left(60)));

    const Method& method = words[1] == u"find-bug" ? bugOfProblem(number).method : methodById(words[1]);
    const Problem problem = makeProblem(method, number);
    if (arguments.has("--json")) {
        printJson(QJsonDocument(QJsonObject{{"method", method.id}, {"a", problem.a}, {"b", problem.b}}));
        return 0;
    }
    printLine(CommandText::tr("Problem %1: %2").arg(QString::number(number), method.id));
    printLine("A = " + problem.a);
    if (method.second != SecondOperand::None)
        printLine(secondName(method.second) + " = " + problem.b);
    return 0;
}

} // namespace polystep
