#pragma once

#include <QWidget>

class QListWidget;

namespace remanence {

/// What is shown while no fleet is open.
class StartPage : public QWidget {
    Q_OBJECT

public:
    StartPage();

    static void rememberRecent(const QString& path);

signals:
    void commandWanted(const QString& action);
    void fileChosen(const QString& path);

protected:
    void showEvent(QShowEvent* event) override;

private:
    QListWidget* m_recent;
};

} // namespace remanence
