#include "ui/base/desktop_notice.h"

#include <QApplication>

#ifdef QT_DBUS_LIB
#include <QDBusConnection>
#include <QDBusMessage>
#else
#include <QSystemTrayIcon>
#endif

namespace remanence {

void notifyDesktop(QWidget* window, const QString& title, const QString& text) {
    QApplication::alert(window);
#ifdef QT_DBUS_LIB
    // GNOME has no tray, through which Qt would send it.
    QDBusMessage call = QDBusMessage::createMethodCall(
        "org.freedesktop.Notifications", "/org/freedesktop/Notifications", "org.freedesktop.Notifications", "Notify");
    constexpr int untilDismissed = 0;
    call.setArguments({QString("Remanence"), 0U, QString("remanence"), title, text.toHtmlEscaped(), QStringList(),
                       QVariantMap(), untilDismissed});
    QDBusConnection::sessionBus().send(call);
#else
    auto* tray = new QSystemTrayIcon(window->windowIcon(), window);
    QObject::connect(tray, &QSystemTrayIcon::messageClicked, tray, &QObject::deleteLater);
    tray->show();
    tray->showMessage(title, text, QSystemTrayIcon::Warning);
#endif
}

} // namespace remanence
