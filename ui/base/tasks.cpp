#include "ui/base/tasks.h"

#include "core/base/text.h"

#include <QBoxLayout>
#include <QCoreApplication>
#include <QDeadlineTimer>
#include <QEventLoop>
#include <QFutureWatcher>
#include <QProgressBar>
#include <QProgressDialog>
#include <QPushButton>
#include <QScopeGuard>
#include <QtConcurrentRun>
#include <atomic>

namespace remanence {
namespace {

using namespace std::chrono_literals;

constexpr auto tick = 100ms;
/// Shorter work shows no dialog.
constexpr auto patience = 3 * tick;
constexpr int progressSteps = 1000;

/// Called on both sides where work passes between threads. Qt orders them, but out of the thread sanitizer's sight.
void markHandover() {
    static std::atomic_uint handovers;
    ++handovers;
}

QFuture<void> onWorker(const std::function<void()>& work) {
    // Behind a pointer, since QtConcurrent copies its task on the worker, before the handover there.
    auto shared = std::make_shared<const std::function<void()>>(work);
    markHandover();
    return QtConcurrent::run([shared = std::move(shared)] {
        markHandover();
        const auto handBack = qScopeGuard(markHandover);
        (*shared)();
    });
}

void rethrowFrom(QFutureWatcher<void>& finished) {
    markHandover();
    try {
        finished.waitForFinished();
    } catch (const QUnhandledException& wrapped) {
        std::rethrow_exception(wrapped.exception());
    }
}

int stepsOf(double share) {
    return std::min(progressSteps - 1, static_cast<int>(share * progressSteps));
}

std::unique_ptr<QProgressDialog> showProgress(QWidget* parent, const QString& label) {
    auto dialog = std::make_unique<QProgressDialog>(label, Text::tr("Cancel"), 0, progressSteps, parent);
    dialog->setWindowModality(Qt::ApplicationModal);
    dialog->setMinimumWidth(380);
    dialog->show();
    return dialog;
}

} // namespace

void runModal(QWidget* parent, const QString& label, const std::function<void(Progress&)>& work) {
    Progress progress;
    QFutureWatcher<void> watcher;
    QEventLoop loop;
    QObject::connect(&watcher, &QFutureWatcherBase::finished, &loop, &QEventLoop::quit);
    watcher.setFuture(onWorker([&] { work(progress); }));
    QTimer ticker;
    QObject::connect(&ticker, &QTimer::timeout, &loop, &QEventLoop::quit);
    ticker.start(patience);
    loop.exec(QEventLoop::ExcludeUserInputEvents);

    if (!watcher.future().isFinished()) {
        const auto dialog = showProgress(parent, label);
        QObject::connect(dialog.get(), &QProgressDialog::canceled, &loop, [&progress] { progress.cancel(); });
        ticker.start(tick);
        while (!watcher.future().isFinished()) {
            dialog->setValue(stepsOf(progress.share()));
            loop.exec(dialog->wasCanceled() ? QEventLoop::ExcludeUserInputEvents : QEventLoop::AllEvents);
        }
    }
    rethrowFrom(watcher);
}

void runWithPauses(QWidget* parent, const QString& label, const std::function<void(const Pause&)>& work) {
    QDeadlineTimer nextPause(tick / 5);
    const QDeadlineTimer untilDialog(patience);
    std::unique_ptr<QProgressDialog> dialog;
    work([&](double share) {
        if (!nextPause.hasExpired()) {
            return;
        }
        if (!dialog && untilDialog.hasExpired()) {
            dialog = showProgress(parent, label);
        }
        if (dialog) {
            dialog->setValue(stepsOf(share));
        }
        QCoreApplication::processEvents(dialog ? QEventLoop::AllEvents : QEventLoop::ExcludeUserInputEvents);
        if (dialog && dialog->wasCanceled()) {
            throw Cancelled();
        }
        nextPause.setRemainingTime(tick / 5);
    });
}

BackgroundJob::BackgroundJob(QWidget* parent) : QWidget(parent), m_bar(new QProgressBar) {
    auto* cancel = new QPushButton(Text::tr("Cancel"));
    cancel->setAutoDefault(false);
    auto* row = new QHBoxLayout(this);
    row->setContentsMargins({});
    row->addWidget(m_bar);
    row->addWidget(cancel);
    m_bar->setRange(0, progressSteps);
    m_bar->setTextVisible(false);
    m_bar->setAccessibleName(Text::tr("Progress"));
    hide();
    connect(cancel, &QPushButton::clicked, this, [this] {
        abandon();
        emit failed(Text::tr("Cancelled."));
    });
    connect(&m_ticker, &QTimer::timeout, this, [this] {
        m_bar->setValue(stepsOf(m_progress->share()));
        show();
    });
}

BackgroundJob::~BackgroundJob() {
    abandon();
}

void BackgroundJob::abandon() {
    if (m_progress) {
        std::exchange(m_progress, nullptr)->cancel();
    }
    m_ticker.stop();
    hide();
}

void BackgroundJob::launch(const std::function<void(Progress&)>& work, const std::function<void()>& done) {
    abandon();
    const auto progress = m_progress = std::make_shared<Progress>();
    auto* watcher = new QFutureWatcher<void>(this);
    connect(watcher, &QFutureWatcherBase::finished, this, [this, watcher, progress, done] {
        watcher->deleteLater();
        if (progress != m_progress) {
            return;
        }
        abandon();
        try {
            rethrowFrom(*watcher);
            done();
        } catch (const std::exception& error) {
            emit failed(QString::fromUtf8(error.what()));
        }
    });
    watcher->setFuture(onWorker([work, progress] { work(*progress); }));
    m_ticker.start(2 * tick);
}

} // namespace remanence
