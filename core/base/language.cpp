#include "core/base/language.h"

#include <QLibraryInfo>
#include <QMutex>
#include <QTranslator>
#include <clocale>

namespace remanence {
namespace {

thread_local bool inEnglish = false;

/// Qt ships no Romanian, and a system may lack its other catalogues. These are for lupdate to find.
[[maybe_unused]] constexpr std::array wordsOfQt{
    QT_TRANSLATE_NOOP("QPlatformTheme", "OK"),
    QT_TRANSLATE_NOOP("QPlatformTheme", "Cancel"),
    QT_TRANSLATE_NOOP("QPlatformTheme", "Close"),
    QT_TRANSLATE_NOOP("QPlatformTheme", "&Yes"),
    QT_TRANSLATE_NOOP("QPlatformTheme", "&No"),
    QT_TRANSLATE_NOOP("QFileDialog", "&Open"),
    QT_TRANSLATE_NOOP("QFileDialog", "&Save"),
    QT_TRANSLATE_NOOP("QFileDialog", "Look in:"),
    QT_TRANSLATE_NOOP("QFileDialog", "File &name:"),
    QT_TRANSLATE_NOOP("QFileDialog", "Files of type:"),
    QT_TRANSLATE_NOOP("QFileDialog", "%1 already exists.\nDo you want to replace it?"),
    QT_TRANSLATE_NOOP("QFileSystemModel", "Name"),
    QT_TRANSLATE_NOOP("QFileSystemModel", "Size"),
    QT_TRANSLATE_NOOP("QFileSystemModel", "Type"),
    QT_TRANSLATE_NOOP("QFileSystemModel", "Date Modified"),
    QT_TRANSLATE_NOOP("QPrintPreviewDialog", "Print Preview"),
    QT_TRANSLATE_NOOP("QPrintPreviewDialog", "Print")};

struct Installed {
    QLocale locale{QLocale::English};
    QMutex mutex;
    QHash<QString, QStringList> sources;
};

Installed& installed() {
    static Installed language;
    return language;
}

class RememberingTranslator final : public QTranslator {
public:
    using QTranslator::QTranslator;

    QString translate(const char* context, const char* source, const char* disambiguation, int count) const override {
        const QString translated =
            inEnglish ? QString() : QTranslator::translate(context, source, disambiguation, count);
        const QMutexLocker lock(&installed().mutex);
        if (!translated.isEmpty() && !installed().sources[translated].contains(QString::fromUtf8(source))) {
            installed().sources[translated] << QString::fromUtf8(source);
        }
        return translated;
    }
};

void install(QTranslator* translator, const QString& file) {
    if (translator->load(file)) {
        QCoreApplication::installTranslator(translator);
    }
}

bool writesRightToLeft() {
    return languageLocale().textDirection() == Qt::RightToLeft;
}

} // namespace

const std::vector<Language>& languages() {
    static const std::vector<Language> all{{"en", "English"}, {"ro", "Română"}, {"uk", "Українська"}, {"fa", "فارسی"}};
    return all;
}

const Language* findLanguage(const QString& code) {
    const auto found =
        std::ranges::find(languages(), QString(code).replace('-', '_').section('_', 0, 0).toLower(), &Language::code);
    return found == languages().end() ? nullptr : &*found;
}

void installLanguage(const QString& code) {
    // Qt has set the C library's locale, by which libxlsxwriter would write 0,45 into a workbook.
    std::setlocale(LC_NUMERIC, "C");
    QObject* owner = QCoreApplication::instance();
    // English has a catalogue for its plural forms.
    install(new QTranslator(owner), ":/i18n/remanence_en.qm");
    if (const Language* language = findLanguage(code); language != nullptr && language->code != "en") {
        install(new QTranslator(owner),
                QLibraryInfo::path(QLibraryInfo::TranslationsPath) + "/qtbase_" + language->code);
        install(new RememberingTranslator(owner), ":/i18n/remanence_" + language->code + ".qm");
        installed().locale = QLocale(language->code);
        // Ids, units and counts are in Latin digits, and Persian ones beside them would be hard to read.
        QLocale::setDefault(language->code == "fa" ? QLocale(QLocale::English) : installed().locale);
    }
}

QLocale languageLocale() {
    return inEnglish ? QLocale(QLocale::English) : installed().locale;
}

QString leftToRight(const QString& text) {
    // The first mark keeps a sentence that starts with it running from right to left.
    return writesRightToLeft() && !text.isRightToLeft() ? "\u200F\u200E" + text + "\u200E" : text;
}

QString dotted(const QStringList& parts) {
    return parts.join(writesRightToLeft() ? "\u200F  ·  " : "  ·  ");
}

QStringList englishOf(const QString& label) {
    const QMutexLocker lock(&installed().mutex);
    return installed().sources.value(label);
}

InEnglish::InEnglish() : m_heldBefore(std::exchange(inEnglish, true)) {}

InEnglish::~InEnglish() {
    inEnglish = m_heldBefore;
}

bool InEnglish::holds() {
    return inEnglish;
}

} // namespace remanence
