#pragma once

#include "core/algebra/polynomial.h"

#include <QJsonObject>

namespace polystep {

/// {"text": "2x - 1", "terms": [["2", 1], ["-1", 0]]}, in the order given and always in x.
QJsonObject toJson(const Polynomial& terms);

} // namespace polystep
