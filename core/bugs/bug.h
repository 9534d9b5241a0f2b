#pragma once

#include "core/methods/method.h"

#include <utility>

namespace polystep {

/// A method with a mistake in it. The texts are templates for MethodText::of.
struct Bug {
    /// As for the correct method, except for the id, the title, the code and the examples: the first exposes
    /// the mistake, and the second passes in spite of it.
    Method method;
    const Method* correct = nullptr;
    std::vector<const char*> guilty; ///< Labels of the lines that may be blamed, the likeliest first.
    const char* explanation = nullptr;
    const char* correction = nullptr; ///< C.
};

const std::vector<Bug>& bugs();

/// What a bug's own file says of it.
struct BugDefinition {
    const char* id;
    const char* title;
    const char* correctId;
    void (*run)(Recorder&, const Operands&);
    std::vector<const char*> guilty;
    const char* explanation;
    const char* correction;
    std::pair<const char*, const char*> exposing, passing;
};

} // namespace polystep
