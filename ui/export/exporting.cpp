#include "ui/export/exporting.h"

#include "core/base/files.h"
#include "core/base/text.h"
#include "core/practice/quiz.h"
#include "ui/export/gif_writer.h"
#include "ui/operands/mode.h"

#include <QBuffer>
#include <QFileInfo>
#include <QPainter>
#include <QPdfWriter>
#include <QSvgGenerator>

namespace polystep {
namespace {

constexpr size_t mostPages = 2000;
constexpr size_t mostGifSteps = 300;
constexpr int pageDotsPerInch = 96;

size_t countPages(const std::vector<Section>& sections) {
    size_t pages = 0;
    for (const Section& section : sections)
        pages += section.steps.size();
    return pages;
}

void checkPages(size_t pages) {
    if (pages > mostPages)
        throw Refusal(Text::tr("That is %1 pages or more, and the limit is 2,000. Export a page for each "
                               "round (--rounds), or a range of steps (--steps FROM:TO).")
                          .arg(pages));
}

void writePdf(QIODevice& device, const std::vector<Section>& sections, const Theme& theme,
              const ExportReport& report) {
    const size_t pages = countPages(sections);
    checkPages(pages);
    QPdfWriter pdf(&device);
    pdf.setCreator("PolyStep");
    pdf.setTitle(sections.front().deckTitle.isEmpty() ? sections.front().showing.title
                                                      : sections.front().deckTitle);
    pdf.setResolution(pageDotsPerInch);
    pdf.setPageSize(
        QPageSize(QSizeF(pageSize) * 72 / pageDotsPerInch, QPageSize::Point, {}, QPageSize::ExactMatch));
    pdf.setPageMargins({});
    QPainter painter(&pdf);
    int done = 0;
    for (const Section& section : sections) {
        PagePainter pagePainter(section, theme);
        for (const int step : section.steps) {
            report(done, int(pages));
            if (done++ > 0)
                pdf.newPage();
            pagePainter.paint(painter, step);
        }
    }
}

void writeSvg(QIODevice& device, const Section& section, const Theme& theme) {
    QSvgGenerator svg;
    svg.setOutputDevice(&device);
    svg.setResolution(pageDotsPerInch);
    svg.setSize(pageSize);
    svg.setViewBox(QRect({0, 0}, pageSize));
    svg.setTitle("PolyStep"); // Never the user's title: some versions of Qt write it unescaped.
    svg.setDescription({});
    QPainter painter(&svg);
    PagePainter(section, theme).paint(painter, section.steps.front());
}

/// An image with alpha gets grey text edges, not the coloured ones that suit one kind of screen only.
QImage paintedFrame(PagePainter& pages, int step, qreal progress, qreal scale) {
    QImage image(pageSize * scale, QImage::Format_ARGB32_Premultiplied);
    QPainter painter(&image);
    painter.scale(scale, scale);
    pages.paint(painter, step, progress);
    painter.end();
    return image.convertToFormat(QImage::Format_RGB32);
}

QByteArray encodeGif(const Section& section, const Theme& theme, const ExportReport& report) {
    const std::vector<int>& steps = section.steps;
    if (steps.size() > mostGifSteps)
        throw Refusal(Text::tr("That is %1 steps, and the limit for a GIF is 300. Export a range of steps "
                               "(--steps FROM:TO), or the rounds (--rounds).")
                          .arg(steps.size()));
    GifWriter gif(pageSize, theme);
    PagePainter pages(section, theme);
    for (size_t i = 0; i < steps.size(); ++i) {
        report(int(i), int(steps.size()));
        const auto events = section.showing.trace().eventsOf(steps[i]);
        const auto has = [&](EventKind kind) { return std::ranges::count(events, kind, &Event::kind) > 0; };
        const bool follows = i > 0 && steps[i] == steps[i - 1] + 1;
        const int frames = !follows                                                               ? 1
                           : has(EventKind::Copy)                                                 ? 20
                           : has(EventKind::Move) || has(EventKind::Link) || has(EventKind::Free) ? 12
                                                                                                  : 1;
        for (int frame = 1; frame <= frames; ++frame)
            gif.addFrame(paintedFrame(pages, steps[i], qreal(frame) / frames, 1), frame < frames ? 4
                                                                                  : i + 1 == steps.size()
                                                                                      ? 300
                                                                                      : 130);
    }
    return gif.finish();
}

Section sectionOf(const Slide& slide, bool rounds, Progress* progress) {
    const Mode mode = modeFromId(slide.mode);
    const Method& method = nearestMethod(mode, methodById(slide.method));
    const Job job = {&method, readPolynomial(slide.a, slide.format, progress),
                     readSecond(method.second, slide.b, slide.format, progress), slide.order};
    Section section = {
        showingOf(job, mode == Mode::Predict ? Arrangement::Concealed : Arrangement::LinedUp, progress),
        {},
        slide.note,
        slide.chartRange};
    const Trace& trace = section.showing.trace();
    const int first = std::min(slide.step, trace.lastStep());
    section.showing.title = slide.title.isEmpty() ? titleIn(mode, method) : slide.title;
    section.steps = stepsBetween(trace, first, mode == Mode::Watch ? trace.lastStep() : first, rounds);
    if (mode == Mode::Predict || mode == Mode::Drive)
        section.showing.answer = nullptr;
    if (const auto quiz = mode == Mode::Predict
                              ? std::make_optional<Quiz>(section.showing.stage->sharedTrace(), first)
                              : std::nullopt;
        quiz && quiz->question()) {
        section.steps = {quiz->gate()};
        QStringList words = {quiz->question()->prompt};
        for (const Choice& choice : quiz->question()->choices)
            words += QString("(%1) %2").arg(QString::number(words.size()), choice.text);
        section.caption = words.join("   ");
    }
    if (mode == Mode::Compare)
        section.compared = job;
    return section;
}

} // namespace

ExportFormat exportFormatOf(const QString& path) {
    const qsizetype format =
        QStringList{"pdf", "svg", "png", "gif"}.indexOf(QFileInfo(path).suffix().toLower());
    if (format < 0)
        throw Refusal(
            Text::tr("The name of an export must end in .pdf, .svg, .png or .gif, and \"%1\" does not.")
                .arg(path));
    return ExportFormat(format);
}

std::vector<int> stepsBetween(const Trace& trace, int first, int last, bool rounds) {
    std::vector<int> steps = {first};
    while (steps.back() < last)
        steps.push_back(rounds ? std::min(last, trace.roundAfter(steps.back())) : steps.back() + 1);
    return steps;
}

std::vector<Section> sectionsOf(const Lesson& lesson, bool rounds, Progress* progress) {
    if (lesson.slides.empty())
        throw Refusal(Text::tr("The lesson has no slides."));
    std::vector<Section> sections;
    for (const Slide& slide : lesson.slides) {
        try {
            sections.push_back(sectionOf(slide, rounds, progress));
        } catch (const Refusal& refusal) {
            throw Refusal(
                Text::tr("Slide %1: %2").arg(QString::number(sections.size() + 1), refusal.message()));
        }
        sections.back().deckTitle = lesson.title;
        checkPages(countPages(sections));
    }
    return sections;
}

QImage pageImage(const Section& section, const Theme& theme) {
    PagePainter pages(section, theme);
    return paintedFrame(pages, section.steps.front(), 1, 1.5);
}

void exportSections(const QString& path, const std::vector<Section>& sections, const Theme& theme,
                    const ExportReport& report) {
    const ExportReport tell = report ? report : [](int, int) {};
    QBuffer buffer;
    buffer.open(QIODevice::WriteOnly);
    switch (exportFormatOf(path)) {
    case ExportFormat::Pdf:
        writePdf(buffer, sections, theme, tell);
        break;
    case ExportFormat::Svg:
        writeSvg(buffer, sections.front(), theme);
        break;
    case ExportFormat::Png:
        if (!pageImage(sections.front(), theme).save(&buffer, "PNG"))
            throw Failure(Text::tr("There is not enough memory for the picture."));
        break;
    case ExportFormat::Gif:
        buffer.write(encodeGif(sections.front(), theme, tell));
        break;
    }
    saveFile(path, buffer.data());
}

} // namespace polystep
