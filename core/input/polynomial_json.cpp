#include "core/input/polynomial_json.h"

#include "core/algebra/printing.h"

#include <QJsonArray>

namespace polystep {

QJsonObject toJson(const Polynomial& terms) {
    QJsonArray pairs;
    for (const Term& term : terms)
        pairs.append(QJsonArray{toText(term.coef), term.exp});
    return {{"text", toText(terms)}, {"terms", pairs}};
}

} // namespace polystep
