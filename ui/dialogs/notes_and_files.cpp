#include "ui/dialogs/notes_and_files.h"

#include "core/actions/attachments.h"
#include "core/actions/edits.h"
#include "core/base/whole_file.h"
#include "ui/base/prompts.h"
#include "ui/dialogs/form_dialog.h"
#include "ui/widgets/controls.h"
#include "ui/widgets/table_view.h"

#include <QBoxLayout>
#include <QDesktopServices>
#include <QFileInfo>
#include <QLabel>
#include <QPushButton>
#include <QTemporaryDir>
#include <QUrl>

namespace remanence {
namespace {

void saveCopy(QWidget* parent, const Session& session, const Record& file, const QString& target) {
    runModal(parent, Text::tr("Saving…"), [&](Progress&) {
        saveFile(target, [&](QIODevice& out) { out.write(FleetFile(session.path()).contentsOf(file)); });
    });
}

/// A fleet may come from anyone, so nothing that could run is handed to the desktop.
void openCopy(QWidget* parent, const Session& session, const Record& file) {
    static const QTemporaryDir folder;
    const QFileInfo name(file.text(key::name));
    if (!QStringList{"pdf", "png", "jpg", "jpeg", "tif", "tiff", "txt"}.contains(name.suffix().toLower())) {
        throw Refusal(Text::tr("Only pictures, PDFs and plain text open from here. Save a copy, and open that."));
    }
    const QString path = folder.filePath(prompts::asFileName(name.completeBaseName()) + '.' + name.suffix());
    saveCopy(parent, session, file, path);
    QDesktopServices::openUrl(QUrl::fromLocalFile(path));
}

using RowAction = std::tuple<QString, QString, std::function<void(const Record&)>>;

void addList(QBoxLayout& layout, const Table& shown, const Records& records, const Zone& zone, QPushButton* add,
             const std::vector<RowAction>& actions) {
    auto* table = new TableView("list_" + shown.key, true);
    table->setTable(shown, zone);
    auto* heading = new QHBoxLayout;
    heading->addWidget(plainLabel(shown.title, TextRole::Heading), 1);
    heading->addWidget(add);
    for (const auto& [name, text, act] : actions) {
        QPushButton* button =
            actionButton(name, text, [table, records, act] { act(records.at(table->currentRow().value())); });
        enableWithRow(button, table);
        heading->addWidget(button);
        if (heading->count() == 3) {
            QObject::connect(table, &TableView::doubleClicked, button, &QPushButton::click);
        }
    }
    layout.addLayout(heading);
    layout.addWidget(table);
}

} // namespace

QWidget* notesAndFiles(Session& session, const QString& asset, const Records& notes, const Records& files) {
    QBoxLayout* layout = tabLayout();
    QWidget* tab = layout->parentWidget();
    const auto editNote = [&session, tab](const Record& note, bool isStored) {
        openForm(tab->window(), session, Text::tr("Note"), {noteKind().field("note")}, note,
                 [&session, note, isStored](const Record& edited) {
                     session.change(Text::tr("Saving…"), [&](FleetFile& fleet, Progress&) {
                         saveRecord(fleet, noteKind(), edited, isStored ? std::optional(note) : std::nullopt,
                                    Stamp::current());
                     });
                 });
    };
    const Records newestFirst(notes.rbegin(), notes.rend());
    addList(*layout,
            Table::ofRecords("notes", noteKind().label, noteKind().fields, newestFirst, Text::tr("None yet."))
                .withColumns({key::time, key::author, "note"}),
            newestFirst, session.zone(),
            actionButton("addNote", Text::tr("Add a note…"),
                         [editNote, asset] {
                             const Stamp stamp = Stamp::current();
                             editNote({{key::asset, asset}, {key::time, stamp.time}, {key::author, stamp.author}},
                                      false);
                         }),
            {{"editNote", Text::tr("Edit…"), [editNote](const Record& note) { editNote(note, true); }},
             {"removeNote", Text::tr("Remove"),
              [&session](const Record& note) { removeStored(session, noteKind(), note); }}});
    layout->addSpacing(10);
    addList(
        *layout,
        Table::ofRecords("attachments", attachmentKind().label, attachmentKind().fields, files, Text::tr("None yet."))
            .withColumns({key::name, key::time, key::author, "size_kb"}),
        files, session.zone(),
        actionButton("attachFile", Text::tr("Attach a file…"),
                     [&session, tab, asset] {
                         const QStringList paths =
                             prompts::filesToOpen(tab, Text::tr("Attach a file"), Text::tr("All files (*)"));
                         session.change(Text::tr("Saving…"), [&](FleetFile& fleet, Progress&) {
                             attachFiles(fleet, asset, paths, Stamp::current());
                         });
                     }),
        {{"openFile", Text::tr("Open"), [&session, tab](const Record& file) { openCopy(tab, session, file); }},
         {"saveFile", Text::tr("Save a copy…"),
          [&session, tab](const Record& file) {
              const QFileInfo name(file.text(key::name));
              const QString filter = name.suffix().isEmpty() ? Text::tr("All files (*)") : "*." + name.suffix();
              if (const QString path =
                      prompts::fileToSave(tab, Text::tr("Save a copy"), name.completeBaseName(), filter);
                  !path.isEmpty()) {
                  saveCopy(tab, session, file, path);
              }
          }},
         {"removeFile", Text::tr("Remove"),
          [&session](const Record& file) { removeStored(session, attachmentKind(), file); }}});
    layout->addWidget(plainLabel(
        fill(Text::tr("Photographs, test reports and other files of up to %1 MB each are kept in the fleet file."),
             largestAttachmentMb),
        TextRole::Muted));
    layout->addStretch();
    return tab;
}

} // namespace remanence
