#pragma once

#include <QString>
#include <functional>

namespace remanence {

// What the user must hear of although it stopped no work, such as a backup that failed.

/// From any thread.
void notify(const QString& sentence);

/// While it lives it hears each notice, on the thread that gave it.
class NoticeListener {
public:
    explicit NoticeListener(std::function<void(const QString&)> hear);
    ~NoticeListener();
    NoticeListener(const NoticeListener&) = delete;
    NoticeListener& operator=(const NoticeListener&) = delete;

private:
    friend void notify(const QString& sentence);
    std::function<void(const QString&)> m_hear;
};

} // namespace remanence
