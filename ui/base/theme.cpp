#include "ui/base/theme.h"

#include "core/records/kinds.h"

#include <QApplication>
#include <QFontDatabase>
#include <QLabel>
#include <QPainter>
#include <QPainterPath>
#include <QStyle>
#include <map>

namespace remanence {
namespace {

using planning::Band;

constexpr double smallestPointSize = 9.5;
constexpr QRgb accentOnLight = 0x1F5FA8;
constexpr QRgb accentOnDark = 0x7DB4F5;
constexpr QRgb textOnLight = 0x1C2530;

QString installedOrSystem(const QString& family) {
    return QFontDatabase::hasFamily(family) ? family : QFontDatabase::systemFont(QFontDatabase::GeneralFont).family();
}

QString preferredFamily() {
    // Kept, since each question to the font database takes a millisecond.
    static const QString leftToRight = installedOrSystem("Inter");
    static const QString rightToLeft = installedOrSystem("DejaVu Sans");
    return QApplication::isRightToLeft() ? rightToLeft : leftToRight;
}

/// Layouts ask for the height of every label many times over, and QLabel shapes its text anew for each.
class MeasuredLabel final : public QLabel {
public:
    [[nodiscard]] int heightForWidth(int width) const override {
        if (Measured now{text(), font(), contentsMargins(), minimumSize()}; now != m_measured) {
            m_measured = std::move(now);
            m_heightsByWidth.clear();
        }
        const auto [height, isNew] = m_heightsByWidth.try_emplace(width);
        if (isNew) {
            height->second = QLabel::heightForWidth(width);
        }
        return height->second;
    }

private:
    using Measured = std::tuple<QString, QFont, QMargins, QSize>;

    mutable Measured m_measured;
    mutable std::map<int, int> m_heightsByWidth;
};

QPalette paletteFor(bool dark) {
    const QColor window = dark ? QColor(0x1E2227) : QColor(0xF4F6F8);
    const QColor text = dark ? QColor(0xE4E8EC) : QColor(textOnLight);
    const QColor faint = dark ? QColor(0x8A949F) : QColor(0x737F8C);
    QPalette palette(dark ? QColor(0x333A42) : QColor(0xFBFCFD), window);
    palette.setColor(QPalette::Base, dark ? QColor(0x272C33) : Qt::white);
    palette.setColor(QPalette::AlternateBase, dark ? QColor(0x2C323A) : QColor(0xF8FAFB));
    palette.setColor(QPalette::Highlight, QColor(accentOnLight));
    palette.setColor(QPalette::Link, dark ? QColor(accentOnDark) : QColor(accentOnLight));
    palette.setColor(QPalette::HighlightedText, Qt::white);
    palette.setColor(QPalette::PlaceholderText, faint);
    for (const auto role : {QPalette::Text, QPalette::WindowText, QPalette::ButtonText}) {
        palette.setColor(role, text);
        palette.setColor(QPalette::Disabled, role, faint);
    }
    return palette;
}

QString tonesFor(const Theme& theme) {
    QString rules;
    for (const Choice& band : bandChoices()) {
        const QColor colour = theme.bandColour(*bandNamed(band.key));
        rules += fill(R"(QFrame[tone="%1"] { background: %2; border: 2px solid %3; })", band.key,
                      theme.tint(colour, band.key == "critical" ? 0.3 : 0.14).name(), colour.name());
    }
    return rules;
}

QString styleSheetFor(const Theme& theme) {
    return fill(R"(
        QFrame[card="true"] { background: %1; border: 1px solid %2; border-radius: 6px; }
        QFrame[banner="true"] { background: %5; border: 1px solid %2; border-radius: 6px; }
        QFrame#asOfBanner { background: %6; border-radius: 0; }
        QLabel[muted="true"] { color: %3; }
        QCheckBox::indicator:unchecked { border: 1px solid gray; width: 12px; height: 12px; }
        QToolButton[link="true"] { color: %4; border: 1px solid transparent; padding: 1px 3px; }
        QToolButton[link="true"]:hover, QToolButton[link="true"]:focus { border: 1px solid %4; border-radius: 3px; }
        QPushButton { padding: 4px 9px; min-width: 56px; }
        QPushButton[primary="true"]:enabled { background: palette(highlight); color: palette(highlighted-text);
            border: 1px solid palette(highlight); border-radius: 4px; padding: 4px 15px; }
        QPushButton[primary="true"]:focus { border: 1px solid palette(text); }
        QToolBar { background: %1; border: none; border-bottom: 1px solid %2; padding: 6px 12px; spacing: 8px; }
        QListWidget#sideBar { background: %1; border: none; border-right: 1px solid %2; padding: 10px 6px; outline: none; }
        QListWidget#sideBar::item { padding: 8px; border-radius: 5px; }
        QListWidget#sideBar::item:selected { background: %5; color: %4; }
        QListWidget#sideBar::item:focus { border: 1px solid %4; }
        QListWidget[board="true"]::item { background: palette(window); color: palette(text);
            border: 1px solid %2; border-radius: 4px; margin: 2px 0; padding: 4px 0; }
        QListWidget[board="true"]::item:selected { background: %5; border: 1px solid %4; }
        QLineEdit { border: 1px solid gray; border-radius: 2px; padding: 2px; }
        QLineEdit:focus { border: 1px solid %4; }
        QTableView, QTreeView { border: 1px solid %2; }
        QTreeView::item { padding: 3px 0; }
        QTableView::item { border: none; padding: 0 4px; }
        QTableView::item:selected { background: %5; color: palette(text); }
        QHeaderView::section { background: %1; color: %3; border: none; border-bottom: 1px solid %2; padding: 5px 6px; }
        QTabWidget::pane { border: none; border-top: 1px solid %2; }
        QTabBar::tab { padding: 7px 14px; border: none; border-bottom: 2px solid transparent; color: %3; }
        QTabBar::tab:selected { color: %4; border-bottom: 2px solid %4; })",
                theme.surface.name(), theme.rule.name(), theme.mutedText.name(), theme.accent.name(),
                theme.tint(theme.accent, 0.12).name(), theme.tint(theme.bandColour(Band::Fair), 0.35).name());
}

QPainterPath shapeOf(Band band) {
    QPainterPath path;
    switch (band) {
    case Band::Good:
    case Band::Unknown: path.addEllipse(QRectF(0.1, 0.1, 0.8, 0.8)); break;
    case Band::Fair: path.addRect(QRectF(0.13, 0.13, 0.74, 0.74)); break;
    case Band::Poor: path.addPolygon(QPolygonF({{0.5, 0.03}, {1, 0.93}, {0, 0.93}})); break;
    case Band::Critical: path.addPolygon(QPolygonF({{0.5, -0.04}, {1.04, 0.5}, {0.5, 1.04}, {-0.04, 0.5}})); break;
    }
    path.closeSubpath();
    return path;
}

QIcon drawnIcon(const std::function<void(QPainter&)>& draw) {
    QPixmap picture(128, 128);
    picture.fill(Qt::transparent);
    QPainter painter(&picture);
    painter.setRenderHint(QPainter::Antialiasing);
    draw(painter);
    painter.end();
    return picture;
}

} // namespace

void applyAppearance(Appearance appearance) {
    static const bool systemIsDark = QApplication::palette().color(QPalette::Window).lightness() < 128;
    if (qApp->styleSheet().isEmpty()) {
        QApplication::setStyle("Fusion");
        QFont font(preferredFamily());
        font.setPointSizeF(std::max(smallestPointSize, QApplication::font().pointSizeF()));
        QApplication::setFont(font);
    }
    QApplication::setPalette(
        paletteFor(appearance == Appearance::System ? systemIsDark : appearance == Appearance::Dark));
    qApp->setStyleSheet(styleSheetFor(Theme::ofWindow()) + tonesFor(Theme::ofWindow()));
}

Theme Theme::ofWindow() {
    const QPalette palette = QApplication::palette();
    Theme theme = ofPaper();
    if (palette.color(QPalette::Base).lightness() < 128) {
        theme = {true, {}, {}, QColor(0xA5AFBA), QColor(0x3E4650), QColor(accentOnDark)};
    }
    theme.surface = palette.color(QPalette::Base);
    theme.text = palette.color(QPalette::Text);
    return theme;
}

Theme Theme::ofPaper() {
    return {false, Qt::white, QColor(textOnLight), QColor(0x586472), QColor(0xD9DFE5), QColor(accentOnLight)};
}

QColor Theme::bandColour(Band band) const {
    const std::array<QRgb, 5> colours{0x2E8B57, 0x7A8591, 0xC99A06, 0xE0691A, 0xC0272D};
    return QColor(colours.at(static_cast<std::size_t>(band))).lighter(dark ? 125 : 100);
}

QColor Theme::tint(const QColor& colour, double strength) const {
    const auto mix = [strength](int under, int over) { return under + static_cast<int>(strength * (over - under)); };
    return {mix(surface.red(), colour.red()), mix(surface.green(), colour.green()), mix(surface.blue(), colour.blue())};
}

QFont paperFont(int pixels, bool bold) {
    QFont font(preferredFamily());
    font.setPixelSize(pixels);
    font.setWeight(bold ? QFont::DemiBold : QFont::Normal);
    font.setHintingPreference(QFont::PreferNoHinting);
    // A ligature or an alternate glyph has no character behind it in the PDF, and could not be searched for.
    font.setStyleStrategy(QApplication::isRightToLeft() ? QFont::PreferDefault : QFont::PreferNoShaping);
    return font;
}

void paintBandMark(QPainter& painter, const QRectF& box, Band band, const Theme& theme) {
    const QPainterPath shape = QTransform(box.width(), 0, 0, box.height(), box.left(), box.top()).map(shapeOf(band));
    painter.save();
    painter.setRenderHint(QPainter::Antialiasing);
    if (band == Band::Unknown) {
        painter.strokePath(shape, QPen(theme.bandColour(band), box.width() / 7));
    } else {
        painter.fillPath(shape, theme.bandColour(band));
    }
    painter.restore();
}

void paintFocus(QPainter& painter, const QWidget& widget) {
    if (widget.hasFocus() && widget.window()->testAttribute(Qt::WA_KeyboardFocusChange)) {
        painter.setPen(Theme::ofWindow().accent);
        painter.setBrush(Qt::NoBrush);
        painter.drawRect(widget.rect().adjusted(0, 0, -1, -1));
    }
}

QIcon bandIcon(Band band) {
    static std::map<std::pair<Band, bool>, QIcon> icons;
    const Theme theme = Theme::ofWindow();
    QIcon& icon = icons[{band, theme.dark}];
    if (icon.isNull()) {
        qAddPostRoutine([] { icons.clear(); });
        icon = drawnIcon([&](QPainter& painter) { paintBandMark(painter, QRectF(18, 18, 92, 92), band, theme); });
    }
    return icon;
}

std::optional<Band> bandNamed(const QString& key) {
    const auto band = findChosen<Band>(bandChoices(), key).value_or(Band::Unknown);
    return choiceOf(bandChoices(), band).key == key ? std::optional(band) : std::nullopt;
}

std::optional<Band> markOf(const Field& field, const Value& value) {
    const auto choice = std::ranges::find(field.choices, valueAs<QString>(value).value_or(QString()), &Choice::key);
    return choice == field.choices.end() ? std::nullopt : bandNamed(choice->mark);
}

QIcon calendarIcon() {
    return drawnIcon([](QPainter& painter) {
        const QColor colour = Theme::ofWindow().mutedText;
        painter.setPen(QPen(colour, 9));
        painter.drawRoundedRect(QRectF(16, 22, 96, 88), 8, 8);
        painter.fillRect(QRectF(16, 22, 96, 24), colour);
        painter.fillRect(QRectF(68, 70, 24, 22), colour);
    });
}

QIcon applicationIcon() {
    return QIcon(":/remanence.png");
}

QLabel* plainLabel(const QString& text, TextRole role) {
    auto* label = new MeasuredLabel;
    label->setTextFormat(Qt::PlainText);
    label->setText(text);
    // On the window's leading side, whichever way this text runs.
    label->setAlignment(Qt::AlignAbsolute | Qt::AlignVCenter |
                        (QApplication::isRightToLeft() ? Qt::AlignRight : Qt::AlignLeft));
    label->setWordWrap(role == TextRole::Body || role == TextRole::Muted);
    label->setProperty("muted", role == TextRole::Muted);
    if (role >= TextRole::Heading) {
        QFont font;
        font.setPointSizeF(std::max(smallestPointSize, font.pointSizeF()) * (role == TextRole::Heading ? 1.1
                                                                             : role == TextRole::Title ? 1.6
                                                                                                       : 1.5));
        font.setWeight(QFont::DemiBold);
        label->setFont(font);
    }
    return label;
}

QString plainToolTip(const QString& text) {
    return text.isEmpty() ? text : "<p>" + text.toHtmlEscaped() + "</p>";
}

} // namespace remanence
