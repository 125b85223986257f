#pragma once

#include "core/base/progress.h"

#include <QStringList>
#include <functional>

class QWidget;

namespace remanence::prompts {

/// Empty where the user cancelled.
QStringList filesToOpen(QWidget* parent, const QString& title, const QString& filter);
/// It starts in `folder` if that exists, and else in the one last used.
QString fileToOpen(QWidget* parent, const QString& title, const QString& filter, const QString& folder = {});
QString folderToOpen(QWidget* parent, const QString& title);
/// Without the characters that some file systems refuse.
QString asFileName(QString title);
/// Adds the chosen filter's ending to a name without one.
QString fileToSave(QWidget* parent, const QString& title, const QString& suggestedName, const QString& filter);

/// Asks for a workbook, CSV or JSON file, and has a worker write it. Returns its path; empty where the user cancelled.
QString exportTable(QWidget* parent, const QString& suggestedName,
                    const std::function<void(const QString& path, Progress&)>& write);
/// The next file dialog does not appear, and gives this path. For tests and for the screenshot script.
void answerNextWith(const QString& path);

void showRefusal(QWidget* parent, const QString& sentence);

/// Runs `action`, and shows a refusal instead of letting it escape into Qt. Says whether it ran to its end.
bool guarded(QWidget* parent, const std::function<void()>& action);

} // namespace remanence::prompts
