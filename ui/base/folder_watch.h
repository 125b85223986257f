#pragma once

#include "core/actions/update.h"
#include "ui/base/session.h"

namespace remanence {

/// Does for the open fleet what the verb `update` does, whenever its watched folder has changed.
class FolderWatch : public QObject {
    Q_OBJECT

public:
    explicit FolderWatch(Session& session);

    /// Of the open fleet; empty for none. It is kept for each user, since paths differ between computers.
    [[nodiscard]] QString folder() const;
    void watch(const QString& folder);

signals:
    void alarmed(const QStringList& alarms);

private:
    struct Look {
        QString path;
        /// The fleet, the day, and each file's name, size and time.
        QString state;
        std::optional<UpdateOutcome> outcome;
    };

    void look();
    void tell(const Look& found);
    /// Once, however often it is met.
    void tellOfTrouble(const QString& sentence);

    Session* m_session;
    BackgroundJob m_job;
    QTimer m_timer;
    QString m_state;
    bool m_hasUnfinished = false;
    QSet<QString> m_told;
};

} // namespace remanence
