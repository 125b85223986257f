#pragma once

#include "core/base/progress.h"

#include <QTimer>
#include <QWidget>
#include <functional>
#include <memory>

class QProgressBar;

namespace remanence {

/// Runs `work` on another thread while the window stays painted but takes no input. After a moment it shows
/// progress and a Cancel button. Rethrows what `work` threw, `Cancelled` included.
void runModal(QWidget* parent, const QString& label, const std::function<void(Progress&)>& work);

/// Called often, with the share that is done. It may throw `Cancelled`.
using Pause = std::function<void(double share)>;

/// As `runModal`, for work that paints and so must stay on this thread. The window lives on in its pauses.
void runWithPauses(QWidget* parent, const QString& label, const std::function<void(const Pause&)>& work);

/// Work that fills part of a page while the user goes on. It shows as a progress bar with a Cancel button.
/// Starting again abandons what was running.
class BackgroundJob : public QWidget {
    Q_OBJECT

public:
    explicit BackgroundJob(QWidget* parent = nullptr);
    ~BackgroundJob() override;

    /// `work` may outlive this object, so it must hold copies of all that it uses.
    template <typename Work, typename Done>
    void start(const Work& work, const Done& done) {
        const auto result = std::make_shared<std::optional<std::invoke_result_t<Work, Progress&>>>();
        launch([work, result](Progress& progress) { *result = work(progress); },
               [done, result] { done(result->value()); });
    }

    [[nodiscard]] bool isRunning() const { return m_progress != nullptr; }

signals:
    /// Also when the user cancelled.
    void failed(const QString& sentence);

private:
    void launch(const std::function<void(Progress&)>& work, const std::function<void()>& done);
    void abandon();

    std::shared_ptr<Progress> m_progress;
    QProgressBar* m_bar;
    QTimer m_ticker;
};

} // namespace remanence
