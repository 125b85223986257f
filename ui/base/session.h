#pragma once

#include "core/base/notices.h"
#include "core/studies/fleet_overview.h"
#include "ui/base/tasks.h"

#include <QDate>
#include <QDateTime>

namespace remanence {

struct FleetRisk;

/// The open fleet as the window knows it. It holds no connection: all reading and writing is done by workers.
class Session : public QObject {
    Q_OBJECT

public:
    explicit Session(QWidget* window);

    /// Refuses a file that is no fleet, and then keeps the one that was open.
    void open(const QString& path);
    void close();

    [[nodiscard]] bool isOpen() const { return !m_path.isEmpty(); }

    /// The file is no longer where it was opened.
    [[nodiscard]] bool isGone() const { return m_isGone; }

    [[nodiscard]] const QString& path() const { return m_path; }

    [[nodiscard]] const FleetState& state() const { return m_contents.state; }

    [[nodiscard]] const FleetOverview& overview() const { return m_contents.overview; }

    [[nodiscard]] const Zone& zone() const { return state().settings.zone(); }

    [[nodiscard]] const std::vector<JournalEntry>& journal() const { return m_contents.journal; }

    [[nodiscard]] const Records& sites() const { return m_contents.sites; }

    [[nodiscard]] const Records& profiles() const { return m_contents.profiles; }

    /// Now, or the end of the chosen day.
    [[nodiscard]] Instant asOf() const;

    [[nodiscard]] QDate today() const { return zone().wallClock(now()).date(); }

    [[nodiscard]] const std::optional<QDate>& chosenDay() const { return m_day; }

    void chooseDay(QDate day);
    /// The planner has looked at the news of the assessment in view, so the next one's is counted from it.
    void markSeen() const;

    /// Differs whenever the verdicts may: by fleet, day and data.
    [[nodiscard]] QString dataVersion() const;
    /// The verdicts of this window's own assessment, while they hold. They save the plan most of its time.
    [[nodiscard]] std::shared_ptr<const FleetRisk> assessedRisk() const;
    void assess();

    /// While a worker of this window writes in the background, its changes are not told as another program's.
    void expectOwnChanges(bool isWriting);

    /// Writes on a worker and then reads the fleet again. Throws what `write` threw.
    void change(const QString& label, const std::function<void(FleetFile&, Progress&)>& write);

signals:
    void changed();
    void presenceChanged();

    /// For the status bar.
    void announced(const QString& sentence);
    /// To stay on show until the user has read it.
    void noticed(const QString& sentence);

private:
    struct Contents {
        FleetState state;
        FleetOverview overview;
        std::vector<JournalEntry> journal;
        Records sites;
        Records profiles;
        QDateTime modified;
    };

    /// For a chosen day the fleet is assessed afresh, since no stored assessment need be of that day.
    static Contents load(const QString& path, Instant asOf, bool afresh, const QList<qint64>& seen, Progress& progress);
    void reload(const QString& path);
    void lookForChangesByOthers();

    QWidget* m_window;
    QString m_path;
    std::optional<QDate> m_day;
    Contents m_contents;
    std::pair<QString, std::shared_ptr<const FleetRisk>> m_assessed;
    bool m_isWritingInBackground = false;
    bool m_nextChangeIsOwn = false;
    bool m_busy = false;
    bool m_isGone = false;
    BackgroundJob m_watching;
    QTimer m_watchTimer;
    NoticeListener m_notices{[this](const QString& sentence) { emit noticed(sentence); }};
};

} // namespace remanence
