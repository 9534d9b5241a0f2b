#include "core/bugs/repair.h"

namespace polystep {

int lineOfEdit(const Listing& listing, const LineEdit& edit) {
    if (*edit.line == '@')
        return listing.lineOf(edit.line + 1);
    return int(std::ranges::find_if(
                   listing.lines,
                   [&](const QString& line) { return line.trimmed() == QLatin1String(edit.line); }) -
               listing.lines.begin()) +
           1;
}

const Repair* repairAt(const Bug& bug, const Listing& listing, int line) {
    const auto blames = [&](const LineEdit& edit) {
        return edit.blamable && lineOfEdit(listing, edit) == line;
    };
    const auto repair = std::ranges::find_if(
        bug.repairs, [&](const Repair& each) { return std::ranges::any_of(each, blames); });
    return repair == bug.repairs.end() ? nullptr : &*repair;
}

RepairedListing repaired(const Listing& listing, const Repair& repair, Order order) {
    RepairedListing result;
    QStringList lines;
    for (int number = 1; number <= listing.lines.size(); ++number) {
        const QString& old = listing.lines[number - 1];
        const auto edit = std::ranges::find(repair, number,
                                            [&](const LineEdit& each) { return lineOfEdit(listing, each); });
        if (edit == repair.end() || qstrcmp(edit->text, "%1") == 0) {
            lines += old;
            continue;
        }
        result.before.emplace_back(number, old);
        const qsizetype indent = old.size() - old.trimmed().size();
        for (QString line : QString(edit->text).split('\n', Qt::SkipEmptyParts)) {
            const bool outdents = line.startsWith('<');
            line = order == Order::Ascending && line.contains("->exp") ? mirrored(line) : line;
            lines += QString(indent - (outdents ? 4 : 0), ' ') +
                     line.mid(outdents ? 1 : 0).replace("%1", old.trimmed());
            result.after.emplace_back(int(lines.size()), lines.back());
        }
    }
    result.text = lines.join('\n') + '\n';
    return result;
}

} // namespace polystep
