#include "core/practice/score.h"

#include "core/base/language.h"
#include "core/base/text.h"

#include <array>

namespace polystep {

QString mistakeName(Mistake mistake) {
    const std::array names = {PracticeText::tr("order of terms"),
                              PracticeText::tr("like terms"),
                              PracticeText::tr("which pointer moves"),
                              PracticeText::tr("coefficients"),
                              PracticeText::tr("exponents"),
                              PracticeText::tr("signs"),
                              PracticeText::tr("zero terms"),
                              PracticeText::tr("skipped terms"),
                              PracticeText::tr("repeated terms"),
                              PracticeText::tr("making and freeing"),
                              PracticeText::tr("leaks"),
                              PracticeText::tr("freed nodes"),
                              PracticeText::tr("changed operands"),
                              PracticeText::tr("output"),
                              PracticeText::tr("finding the bug"),
                              PracticeText::tr("the rest of a list"),
                              PracticeText::tr("changing links"),
                              PracticeText::tr("writing the code")};
    static_assert(std::tuple_size_v<decltype(names)> == size_t(Mistake::Code) + 1);
    return names[size_t(mistake)];
}

QStringList mistakeIds() {
    return {"order",     "like-terms", "pointer",  "coefficient", "exponent", "sign",
            "zero-term", "skipped",    "repeated", "memory",      "leak",     "freed",
            "operands",  "output",     "line",     "rest",        "link",     "code"};
}

QString Score::summary() const {
    QStringList sentences = {PracticeText::tr("Right at the first try: %1 of %2.").arg(earned).arg(asked)};
    if (skipped > 0)
        sentences += PracticeText::tr("Skipped or shown: %1.").arg(skipped);
    QStringList kinds;
    for (const auto& [mistake, count] : mistakes)
        kinds += QString("%1 ×%2").arg(mistakeName(mistake)).arg(count);
    if (!kinds.isEmpty())
        sentences += PracticeText::tr("Mistakes: %1.").arg(kinds.join(PracticeText::tr(", ")));
    return paragraphOf(sentences);
}

} // namespace polystep
