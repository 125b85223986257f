#include "ui/base/prompts.h"

#include "core/base/progress.h"
#include "core/base/text.h"
#include "ui/base/tasks.h"

#include <QFileDialog>
#include <QMessageBox>
#include <QRegularExpression>
#include <QSettings>

namespace remanence::prompts {
namespace {

QStringList& scriptedAnswers() {
    static QStringList answers;
    return answers;
}

QStringList ask(QFileDialog& dialog) {
    if (!scriptedAnswers().isEmpty()) {
        return {scriptedAnswers().takeFirst()};
    }
    if (dialog.exec() != QDialog::Accepted) {
        return {};
    }
    QSettings().setValue("folder", dialog.directory().absolutePath());
    return dialog.selectedFiles();
}

QString lastFolder() {
    return QSettings().value("folder").toString();
}

} // namespace

QStringList filesToOpen(QWidget* parent, const QString& title, const QString& filter) {
    QFileDialog dialog(parent, title, lastFolder(), filter);
    dialog.setFileMode(QFileDialog::ExistingFiles);
    return ask(dialog);
}

QString fileToOpen(QWidget* parent, const QString& title, const QString& filter, const QString& folder) {
    QFileDialog dialog(parent, title, QFileInfo(folder).isDir() ? folder : lastFolder(), filter);
    dialog.setFileMode(QFileDialog::ExistingFile);
    return ask(dialog).value(0);
}

QString folderToOpen(QWidget* parent, const QString& title) {
    QFileDialog dialog(parent, title, lastFolder());
    dialog.setFileMode(QFileDialog::Directory);
    return ask(dialog).value(0);
}

QString asFileName(QString title) {
    static const QRegularExpression notInFileNames(R"([\\/:*?"<>|.])");
    return title.replace(": ", " ").replace(notInFileNames, "-");
}

QString fileToSave(QWidget* parent, const QString& title, const QString& suggestedName, const QString& filter) {
    static const QRegularExpression ending(R"(\*\.(\w+))");
    QFileDialog dialog(parent, title, lastFolder(), filter);
    dialog.setAcceptMode(QFileDialog::AcceptSave);
    const auto takeEnding = [&dialog](const QString& chosen) {
        dialog.setDefaultSuffix(ending.match(chosen).captured(1));
    };
    takeEnding(filter);
    QObject::connect(&dialog, &QFileDialog::filterSelected, &dialog, takeEnding);
    dialog.selectFile(asFileName(suggestedName));
    return ask(dialog).value(0);
}

QString exportTable(QWidget* parent, const QString& suggestedName,
                    const std::function<void(const QString& path, Progress&)>& write) {
    const QString path = fileToSave(parent, Text::tr("Export the table"), suggestedName,
                                    Text::tr("Workbook (*.xlsx);;CSV (*.csv);;JSON (*.json)"));
    if (!path.isEmpty()) {
        runModal(parent, Text::tr("Exporting…"), [&](Progress& progress) { write(path, progress); });
    }
    return path;
}

void answerNextWith(const QString& path) {
    scriptedAnswers() << path;
}

void showRefusal(QWidget* parent, const QString& sentence) {
    qWarning("%s", qUtf8Printable(sentence));
    auto* box = new QMessageBox(QMessageBox::Warning, Text::tr("Remanence"), {}, QMessageBox::Ok, parent);
    box->setObjectName("refusal");
    box->setTextFormat(Qt::PlainText);
    box->setText(sentence);
    box->setAttribute(Qt::WA_DeleteOnClose);
    box->open();
}

bool guarded(QWidget* parent, const std::function<void()>& action) {
    try {
        action();
        return true;
    } catch (const Cancelled&) {
        return false;
    } catch (const std::exception& error) {
        showRefusal(parent, QString::fromUtf8(error.what()));
        return false;
    }
}

} // namespace remanence::prompts
