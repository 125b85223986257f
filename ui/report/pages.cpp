#include "core/base/whole_file.h"
#include "core/records/display.h"
#include "ui/report/typesetter.h"

#include <QGuiApplication>
#include <QPainter>
#include <QPdfWriter>

namespace remanence {
namespace {

/// Layout is done at this resolution, and scaled to the device's.
constexpr int layoutDpi = 96;
constexpr double headHeight = 42;
constexpr double footHeight = 30;

struct PlacedStrip {
    const Strip* strip;
    double top;
};

using Page = std::vector<PlacedStrip>;

std::vector<Page> paginate(const std::vector<Strip>& strips, double pageHeight) {
    std::vector<Page> pages(1);
    double used = 0;
    for (std::size_t i = 0; i < strips.size(); ++i) {
        double needed = strips[i].spaceAbove + strips[i].height;
        for (std::size_t next = i + 1; next < strips.size() && strips[next - 1].keepWithNext; ++next) {
            needed += strips[next].spaceAbove + strips[next].height;
        }
        if (used > 0 && used + needed > pageHeight) {
            pages.emplace_back();
            used = 0;
            if (const auto& header = strips[i].header) {
                pages.back().push_back({header.get(), 0});
                used = header->height;
            }
        }
        used += used > 0 ? strips[i].spaceAbove : 0;
        pages.back().push_back({&strips[i], used});
        used += strips[i].height;
    }
    return pages;
}

void paintMargins(QPainter& painter, const Typesetter& typesetter, const Report& report, const QSizeF& size,
                  const QString& pageNumber) {
    const Theme theme = Theme::ofPaper();
    const QImage logo = QImage::fromData(QByteArray::fromBase64(report.settings.text("logo").toLatin1()));
    const QSizeF logoSize = logo.isNull() ? QSizeF(-8, 0) : QSizeF(logo.size()).scaled(120, 26, Qt::KeepAspectRatio);
    if (!logo.isNull()) {
        const QRectF frame({0, 0}, logoSize);
        typesetter.drawUnmirrored(frame, [&] { painter.drawImage(frame, logo); });
    }
    const double half = size.width() / 2;
    typesetter.draw({logoSize.width() + 8, 0, half - logoSize.width(), 28},
                    shortened(report.settings.text("organisation"), 70),
                    {11, true, theme.text, Qt::AlignLeft | Qt::AlignVCenter});
    typesetter.draw({half, 0, half, 28}, shortened(report.title),
                    {10, false, theme.mutedText, Qt::AlignRight | Qt::AlignVCenter});
    painter.fillRect(QRectF(0, 30, size.width(), 1), theme.accent);
    painter.fillRect(QRectF(0, size.height() - 18, size.width(), 0.6), theme.rule);
    const QRectF foot(0, size.height() - 14, size.width(), 14);
    const Zone& zone = report.settings.zone();
    typesetter.draw(
        foot,
        fill(Text::tr("%1  ·  as of %2 (%3)"), report.settings.fleetTitle(), showTime(report.asOf, zone), zone.name()),
        {9, false, theme.mutedText});
    typesetter.draw(foot, pageNumber, {9, false, theme.mutedText, Qt::AlignRight});
}

} // namespace

void preparePages(const Report& report, QPagedPaintDevice& device) {
    const QPageSize paper(report.settings.text("page_size") == "letter" ? QPageSize::Letter : QPageSize::A4);
    device.setPageLayout(QPageLayout(paper, QPageLayout::Portrait, QMarginsF(18, 13, 16, 12), QPageLayout::Millimeter));
}

void printReport(const Report& report, QPagedPaintDevice& device, const Pause& pause) {
    const PagePainter page(&device);
    QPainter& painter = page.painter();
    const double scale = static_cast<double>(device.logicalDpiX()) / layoutDpi;
    const QSizeF size(device.width() / scale, device.height() / scale);
    painter.scale(scale, scale);
    if (QGuiApplication::isRightToLeft()) {
        painter.setTransform(QTransform(-1, 0, 0, 1, size.width(), 0), true);
    }

    // Measuring the text takes about as long as painting it.
    std::size_t blocksDone = 0;
    Typesetter typesetter(page, size.width(), report.settings.zone(), [&](double ofBlock) {
        pause((static_cast<double>(blocksDone) + ofBlock) / static_cast<double>(2 * report.blocks.size()));
    });
    typesetter.addText(report.title, {22, true}, 0);
    typesetter.addText(report.subtitle, {11, false, Theme::ofPaper().mutedText}, 2);
    for (const Report::Block& block : report.blocks) {
        std::visit(typesetter, block);
        ++blocksDone;
    }
    const std::vector<Page> pages = paginate(typesetter.strips(), size.height() - headHeight - footHeight);
    for (std::size_t number = 0; number < pages.size(); ++number) {
        if (number > 0) {
            device.newPage();
        }
        paintMargins(painter, typesetter, report, size, fill(Text::tr("page %1 of %2"), number + 1, pages.size()));
        for (const PlacedStrip& placed : pages[number]) {
            painter.save();
            painter.translate(0, headHeight + placed.top);
            placed.strip->paint();
            painter.restore();
            pause((1 + Progress::shareOf(number, pages.size())) / 2);
        }
    }
}

void saveReport(const Report& report, const QString& path, const Pause& pause) {
    saveFile(path, [&](QIODevice& out) {
        QPdfWriter writer(&out);
        writer.setResolution(layoutDpi);
        writer.setTitle(report.title);
        writer.setCreator("Remanence " + QCoreApplication::applicationVersion());
        preparePages(report, writer);
        printReport(report, writer, pause);
    });
}

} // namespace remanence
