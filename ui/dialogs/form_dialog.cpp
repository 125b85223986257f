#include "ui/dialogs/form_dialog.h"

#include "core/actions/documents.h"
#include "core/actions/edits.h"
#include "core/assessment/asset_type.h"
#include "ui/base/prompts.h"
#include "ui/widgets/controls.h"

#include <QBoxLayout>
#include <QFile>
#include <QPushButton>
#include <QScrollArea>

namespace remanence {
namespace {

/// The settings, with the time zone as a list to choose from.
Fields settingsForForm() {
    Fields fields = settingFields();
    Field& zone = *std::ranges::find(fields, "timezone", &Field::key);
    zone.open = true;
    for (const QByteArray& id : QTimeZone::availableTimeZoneIds()) {
        zone.choices.push_back({QString::fromLatin1(id), QString::fromLatin1(id)});
    }
    return fields;
}

void saveSettings(Session& session, const Record& values, const QStringList& cleared) {
    session.change(Text::tr("Saving…"),
                   [&](FleetFile& fleet, Progress&) { changeSettings(fleet, values, cleared, Stamp::current()); });
}

} // namespace

RecordForm* openForm(QWidget* parent, const Session& session, const QString& title, const Fields& fields,
                     const Record& values, const std::function<void(const Record&)>& save) {
    auto* dialog = new QDialog(parent);
    dialog->setObjectName("formDialog");
    dialog->setWindowTitle(title);
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    const bool large = fields.size() > 20;
    QBoxLayout* layout = pageLayout(dialog);
    RecordForm* form = nullptr;
    if (large) {
        QScrollArea* area = scrolling(new QWidget);
        // So that typing starts in the first field.
        area->setFocusPolicy(Qt::NoFocus);
        layout->addWidget(area, 1);
        form = new RecordForm(fields, session, 2, area->viewport());
        area->setWidget(form);
    } else {
        form = new RecordForm(fields, session, 1, dialog);
        layout->addWidget(form, 1);
    }
    form->setRecord(values);
    auto* fault = new Banner("fault");
    QPushButton* accept = actionButton(
        "save", Text::tr("Save"),
        [=] {
            try {
                save(form->record());
                dialog->accept();
            } catch (const Refusal& refusal) {
                fault->say(refusal.sentence());
            }
        },
        true);
    accept->setDefault(true);
    auto* buttons = new QHBoxLayout;
    buttons->setObjectName("buttons");
    buttons->addStretch();
    buttons->addWidget(actionButton("cancel", Text::tr("Cancel"), [dialog] { dialog->reject(); }));
    buttons->addWidget(accept);
    layout->addWidget(fault);
    layout->addLayout(buttons);
    dialog->resize(large ? QSize(1080, 660) : QSize(560, 100));
    dialog->open();
    return form;
}

void editRecord(QWidget* parent, Session& session, const Kind& kind, const QString& title, const Record& values,
                bool isStored) {
    Fields fields = kind.fields;
    if (&kind == &recommendationKind()) {
        std::erase_if(fields, [](const Field& field) { return field.key == "id" || field.key == "incident"; });
    }
    // The review has its own form for those.
    std::erase_if(fields, [&kind](const Field& field) { return field.isProse && &kind == &incidentKind(); });
    RecordForm* form =
        openForm(parent, session, title, fields, values, [&session, &kind, values, isStored](const Record& edited) {
            session.change(Text::tr("Saving…"), [&](FleetFile& fleet, Progress&) {
                saveRecord(fleet, kind, edited, isStored ? std::optional(values) : std::nullopt, Stamp::current());
            });
        });
    // An assessment finds its recommendation again by these two.
    if (&kind == &recommendationKind() && values.has("reason")) {
        form->lock("asset");
        form->lock("action");
        enableUnless(form->findChild<QWidget*>("priority"),
                     Text::tr("The assessment sets the priority of the work that it proposes."));
    }
}

void attachRecordings(QWidget* parent, Session& session, const QStringList& paths, const QString& incident) {
    const auto attach = [&session, paths](const QString& id) {
        QStringList sentences;
        session.change(Text::tr("Importing…"), [&](FleetFile& fleet, Progress&) {
            sentences = importRecordings(fleet, id, paths, OnConflict::Refuse, Stamp::current());
        });
        emit session.announced(sentences.join(' '));
    };
    if (!incident.isEmpty()) {
        attach(incident);
    } else if (session.state().incidents.empty()) {
        throw Refusal(Text::tr("A recording belongs to an incident. Add that first, on the Incidents page."));
    } else {
        openForm(parent, session, Text::tr("Attach the recording"), {recordingKind().field("incident")},
                 {{"incident", session.state().incidents.back()["id"]}},
                 [attach](const Record& chosen) { attach(chosen.text("incident")); });
    }
}

void removeStored(Session& session, const Kind& kind, const Record& record) {
    session.change(Text::tr("Removing…"),
                   [&](FleetFile& fleet, Progress&) { removeRecord(fleet, kind, record, Stamp::current()); });
    emit session.announced(Text::tr("Removed. Edit > Undo brings it back."));
}

void addAsset(QWidget* parent, Session& session) {
    editRecord(parent, session, assetKind(), Text::tr("Add an asset"), {{"type", assetTypes().front()->name->key}},
               false);
}

void replaceWithNewAsset(QWidget* parent, Session& session, const Record& old) {
    Record successor{{"replaces", old["id"]}, {"commissioned", session.zone().startOfDay(now())}};
    for (const QString& key : QStringList{"type", "site", "region", "parent", "branch", "voltage_kv"}) {
        successor.set(key, old[key]);
    }
    openForm(parent, session, fill(Text::tr("The asset that replaces %1"), assetTitle(old)), assetKind().fields,
             successor, [&session, old](const Record& edited) {
                 session.change(Text::tr("Saving…"), [&](FleetFile& fleet, Progress&) {
                     replaceAsset(fleet, old, edited, Stamp::current());
                 });
             });
}

RecordForm* editSettings(QWidget* parent, Session& session, const QString& title, const Fields& fields) {
    const Record before = session.state().settings.given();
    return openForm(parent, session, title, fields, before, [&session, before](const Record& edited) {
        Record values;
        QStringList cleared;
        for (const Field& field : settingFields()) {
            if (edited[field.key] != before[field.key]) {
                values.set(field.key, edited[field.key]);
                cleared += edited.has(field.key) ? QStringList() : QStringList{field.key};
            }
        }
        saveSettings(session, values, cleared);
    });
}

void editSettings(QWidget* parent, Session& session) {
    RecordForm* form = editSettings(parent, session, Text::tr("Fleet settings"), settingsForForm());
    const auto change = std::bind_front(saveSettings, std::ref(session));
    auto* buttons = form->window()->findChild<QBoxLayout*>("buttons");
    buttons->insertWidget(0, actionButton("chooseLogo", Text::tr("Choose a logo for reports…"), [form, change] {
                              if (const QString path = prompts::fileToOpen(form, Text::tr("Logo"),
                                                                           Text::tr("Pictures (*.png *.jpg *.jpeg)"));
                                  !path.isEmpty()) {
                                  change(Record{{"logo", path}}, QStringList());
                              }
                          }));
    if (session.state().settings.given().has("logo")) {
        buttons->insertWidget(1, actionButton("removeLogo", Text::tr("Remove the logo"),
                                              [change] { change(Record(), QStringList{"logo"}); }));
    }
}

void createFleet(QWidget* parent, const Session& session, const std::function<void(const QString& path)>& created) {
    Fields fields = settingsForForm();
    std::erase_if(fields, [](const Field& field) {
        return !QStringList{"name", "timezone", "currency", "organisation"}.contains(field.key);
    });
    const Record suggested{{"timezone", QString::fromLatin1(QTimeZone::systemTimeZoneId())},
                           {"currency", QLocale::system().currencySymbol(QLocale::CurrencyIsoCode)}};
    openForm(parent, session, Text::tr("New fleet"), fields, suggested, [parent, created](const Record& values) {
        std::ignore = Settings(values);
        const QString name = values.has("name") ? values.text("name") : Text::tr("My fleet");
        const QString path =
            prompts::fileToSave(parent, Text::tr("Where to keep the fleet"), name, Text::tr("Fleet (*.fleet)"));
        if (path.isEmpty()) {
            throw Cancelled();
        }
        FleetFile::create(path);
        FleetFile fleet(path);
        changeSettings(fleet, values, {}, Stamp::current());
        created(path);
    });
}

} // namespace remanence
