#include "core/check/check_verdict.h"

#include "core/run/trace_json.h"

#include <QJsonArray>

namespace polystep {

QJsonObject checkJson(const CheckVerdict& verdict) {
    QJsonObject json = {{"correct", verdict.correct ? QJsonValue(*verdict.correct) : QJsonValue()},
                        {"tried", verdict.tried},
                        {"say", verdict.say}};
    if (!verdict.a.isEmpty())
        json["a"] = verdict.a;
    if (!verdict.b.isEmpty())
        json["b"] = verdict.b;
    if (verdict.trace && verdict.step) {
        json["step"] = *verdict.step;
        json["line"] = verdict.trace->steps[*verdict.step].line;
    }
    return {{"verdict", json}, {"faults", verdict.trace ? faultsJson(*verdict.trace) : QJsonArray()}};
}

} // namespace polystep
