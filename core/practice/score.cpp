#include "core/practice/score.h"

#include "core/base/text.h"

#include <array>

namespace polystep {

QString mistakeName(Mistake mistake) {
    constexpr std::array names = {
        Text::mark("order of terms"),     Text::mark("like terms"),    Text::mark("which pointer moves"),
        Text::mark("coefficients"),       Text::mark("exponents"),     Text::mark("signs"),
        Text::mark("zero terms"),         Text::mark("skipped terms"), Text::mark("repeated terms"),
        Text::mark("making and freeing"), Text::mark("leaks"),         Text::mark("freed nodes"),
        Text::mark("changed operands"),   Text::mark("output"),        Text::mark("innocent lines")};
    static_assert(names.size() == size_t(Mistake::Line) + 1);
    return Text::of(names[size_t(mistake)]);
}

QString Score::summary() const {
    QStringList sentences = {Text::tr("Right at the first try: %1 of %2.").arg(earned).arg(asked)};
    if (skipped > 0)
        sentences += Text::tr("Skipped or shown: %1.").arg(skipped);
    QStringList kinds;
    for (const auto& [mistake, count] : mistakes)
        kinds += QString("%1 ×%2").arg(mistakeName(mistake)).arg(count);
    if (!kinds.isEmpty())
        sentences += Text::tr("Mistakes: %1.").arg(kinds.join(Text::tr(", ")));
    return sentences.join(' ');
}

} // namespace polystep
