#include "ui/code/listing_rows.h"

#include "core/base/text.h"

#include <QRegularExpression>

namespace polystep {
namespace {

/// Takes in the comment before the lines, and the braces that close after them.
LineRange wholeStatements(const QStringList& lines, LineRange range, const ListingBlock& block) {
    range.first = std::max(range.first, block.open + 1);
    int depth = 0;
    for (int line = range.first; line <= range.last; ++line)
        depth += braceBalance(lines[line - 1]);
    while (depth > 0 && range.last + 1 < block.lines.last)
        depth += braceBalance(lines[range.last++]);
    while (lines[range.first - 2].trimmed().startsWith("/*"))
        --range.first;
    return depth == 0 ? range : LineRange();
}

QString nameOfBlock(const Listing& listing, const ListingBlock& block) {
    static const QRegularExpression function(R"(([\w:~]+)\s*\()"), type(R"((\w+)\W*$)");
    const QString& header = listing.lines[block.header - 1];
    const QString name = function.match(header).captured(1);
    return !name.isEmpty()
               ? name
               : type.match(header.contains("typedef") ? listing.lines[block.lines.last - 1] : header)
                     .captured(1);
}

} // namespace

RunOutline outlineOf(const Trace& trace) {
    const QStringList& lines = trace.listing.lines;
    RunOutline outline = {blocksOf(lines), {}, {}};
    std::vector<bool> ran(lines.size() + 1);
    std::vector<LineRange> ranges;
    for (size_t phase = 0; phase < trace.phases.size(); ++phase) {
        LineRange& range = ranges.emplace_back(LineRange{never, 0});
        const int end =
            phase + 1 < trace.phases.size() ? trace.phases[phase + 1].first : trace.lastStep() + 1;
        for (int step = trace.phases[phase].first; step < end; ++step) {
            const int line = std::min<int>(trace.steps[step].line, lines.size());
            ran[line] = true;
            range = {std::min(range.first, line), std::max(range.last, line)};
        }
    }
    for (const ListingBlock& block : outline.blocks)
        outline.runs.push_back(
            std::count(ran.begin() + block.lines.first, ran.begin() + block.lines.last + 1, true) > 0);
    for (size_t phase = 0; phase < ranges.size(); ++phase) {
        const LineRange range = ranges[phase];
        const auto block = std::ranges::find_if(outline.blocks, [&](const ListingBlock& each) {
            return each.lines.holds(range.first) && each.lines.holds(range.last + 1);
        });
        const auto overlaps = std::ranges::count_if(
            ranges, [&](LineRange other) { return other.first <= range.last && range.first <= other.last; });
        if (block != outline.blocks.end() && overlaps == 1 && trace.phases[phase].name)
            outline.phases.emplace_back(wholeStatements(lines, range, *block), trace.phases[phase].name);
    }
    return outline;
}

std::vector<ListingRow> listingRows(const Listing& listing, const RunOutline& outline, Folding folding,
                                    const QSet<int>& needed) {
    const auto isNeeded = [&](LineRange range) {
        return std::ranges::any_of(needed, [&](int line) { return range.holds(line); });
    };
    const int start = listing.labels.value("start");
    std::vector<ListingRow> rows;
    auto block = outline.blocks.begin();
    for (int line = 1; line <= listing.lines.size(); ++line) {
        while (block != outline.blocks.end() && block->lines.last < line)
            ++block;
        const bool inBlock = block != outline.blocks.end() && block->lines.holds(line);
        const auto phase = std::ranges::find_if(
            outline.phases, [line](const auto& each) { return each.first.first == line; });
        const bool followsFold = !rows.empty() && !rows.back().summary.isEmpty();
        if (folding != Folding::None && inBlock && !isNeeded(block->lines) && !block->lines.holds(start) &&
            (folding == Folding::Idle || !outline.runs[block - outline.blocks.begin()])) {
            // Helpers that follow one another share a row.
            if (followsFold)
                rows.back() = {{rows.back().lines.first, block->lines.last},
                               rows.back().summary + ", " + nameOfBlock(listing, *block)};
            else
                rows.push_back({block->lines, nameOfBlock(listing, *block)});
            line = block->lines.last;
        } else if (folding == Folding::Idle && phase != outline.phases.end() && phase->first.size() > 2 &&
                   !isNeeded(phase->first)) {
            rows.push_back({phase->first, WindowText::tr("%1 (%n lines)", nullptr, phase->first.size())
                                              .arg(StepText::of(phase->second))});
            line = phase->first.last;
        } else if (const QString& text = listing.lines[line - 1];
                   folding == Folding::None || needed.contains(line) ||
                   (!text.startsWith("#include") &&
                    (!text.isEmpty() || (inBlock && folding != Folding::Idle)))) {
            rows.push_back({{line, line}});
        }
    }
    return rows;
}

int mostRows(const Listing& listing, const RunOutline& outline, Folding folding) {
    size_t most = listingRows(listing, outline, folding, {}).size();
    for (const auto& [lines, name] : folding == Folding::Idle ? outline.phases : decltype(outline.phases)())
        most = std::max(most, listingRows(listing, outline, folding, {lines.first}).size());
    for (size_t i = 0; i < outline.blocks.size() && folding == Folding::Idle; ++i)
        if (outline.runs[i])
            most = std::max(most, listingRows(listing, outline, folding, {outline.blocks[i].header}).size());
    return int(most);
}

QSet<int> linesOf(const Trace& trace, StepRange steps) {
    constexpr int mostSteps = 20'000;
    QSet<int> lines;
    for (int step = std::max(steps.first, steps.last - mostSteps); step <= steps.last; ++step)
        lines.insert(trace.steps[step].line);
    return lines;
}

} // namespace polystep
