#pragma once

#include "core/input/reader.h"

namespace polystep {

inline bool startsWithCount(Format format) {
    return format == Format::CountCoefExp || format == Format::CountExpCoef;
}

inline bool putsExponentFirst(Format format) {
    return format == Format::ExpCoef || format == Format::CountExpCoef;
}

inline bool isDense(Format format) {
    return format == Format::DenseAsc || format == Format::DenseDesc;
}

} // namespace polystep
