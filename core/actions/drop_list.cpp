#include "core/actions/documents.h"
#include "core/actions/drop.h"

#include <QDir>

namespace remanence {
namespace {

using State = DropItem::State;

/// The configuration files of recordings, looked for once in each folder.
class Configurations {
public:
    bool hasOneFor(const QFileInfo& data) {
        const auto [names, isNew] = m_byFolder.try_emplace(data.path());
        if (isNew) {
            for (const QString& name : data.dir().entryList({"*.cfg"}, QDir::Files)) {
                names->second << name.toCaseFolded();
            }
        }
        return names->second.contains(data.completeBaseName().toCaseFolded() + ".cfg");
    }

private:
    std::map<QString, QSet<QString>> m_byFolder;
};

/// A cover or a page of notes has no two rows of several cells.
bool holdsTable(const intake::TableView& view) {
    constexpr int mostRows = 300;
    const auto reader = view.open();
    int wideRows = 0;
    intake::Row row;
    for (int i = 0; i < mostRows && wideRows < 2 && reader->next(row); ++i) {
        wideRows += asCount(std::ranges::count_if(row.cells, [](intake::Cell cell) { return !cell.text.empty(); }) > 1);
    }
    return wideRows == 2;
}

void addSource(std::vector<DropItem>& items, const intake::Source& source, const ImportRequest& common, bool wasNamed) {
    const QFileInfo file(source.name);
    const QString ending = file.suffix().toLower();
    DropItem item{.request = common, .title = file.fileName()};
    item.request.sources = {source};
    item.request.recalls = true;
    if (isRecordingPath(source.name) || ending == "m") {
        item.request.kind = ending == "m" ? &networkKind() : &recordingKind();
    } else if (!wasNamed && !mayHoldRecords(file)) {
        item.state = State::PassedOver;
        item.summary = Text::tr("It is not a table.");
    } else if (common.options.sheet.isEmpty()) {
        try {
            auto views = intake::tableViews(source, common.options.encoding);
            std::erase_if(views, [](const intake::TableView& view) { return view.sheet.isEmpty(); });
            std::vector<DropItem> sheets;
            for (const intake::TableView& view : views.size() > 1 ? views : std::vector<intake::TableView>()) {
                DropItem& sheet = sheets.emplace_back(item);
                sheet.title = fill(Text::tr("%1, sheet “%2”"), item.title, view.sheet);
                sheet.request.options.sheet = view.sheet;
                if (view.isHidden || !holdsTable(view)) {
                    sheet.state = State::PassedOver;
                    sheet.summary = view.isHidden ? Text::tr("It is hidden.") : Text::tr("It is not a table.");
                }
            }
            if (views.size() > 1) {
                std::ranges::move(sheets, std::back_inserter(items));
                return;
            }
        } catch (const Refusal& refusal) {
            item.state = State::Refused;
            item.summary = refusal.sentence();
        }
    }
    items.push_back(item);
}

} // namespace

bool mayHoldRecords(const QFileInfo& file) {
    static const QStringList endings{"csv",  "tsv",  "txt", "dat",  "xlsx", "xlsm", "xls", "ods",
                                     "fods", "json", "htm", "html", "xml",  "s2p",  "m",   ""};
    return (endings.contains(file.suffix().toLower()) || isRecordingPath(file.fileName())) &&
           !file.fileName().startsWith("~$");
}

std::vector<DropItem> listDrop(const std::vector<intake::Source>& sources, const QStringList& folders,
                               const ImportRequest& common) {
    std::vector<DropItem> items;
    Configurations configurations;
    const auto add = [&](const intake::Source& source, bool wasNamed) {
        // A recording's data comes with its configuration.
        if (const QFileInfo file(source.name); file.suffix().toLower() != "dat" || !configurations.hasOneFor(file)) {
            addSource(items, source, common, wasNamed);
        }
    };
    for (const intake::Source& source : sources) {
        add(source, true);
    }
    for (const QString& folder : folders) {
        for (const QFileInfo& file :
             QDir(folder).entryInfoList(QDir::Files | QDir::Dirs | QDir::NoDotAndDotDot, QDir::Name | QDir::DirsLast)) {
            if (file.isDir()) {
                items.push_back({.title = file.fileName(),
                                 .state = State::PassedOver,
                                 .summary = Text::tr("It is a subfolder; import it separately.")});
            } else if (!file.fileName().startsWith("~$")) {
                add({file.filePath(), file.filePath()}, false);
            }
        }
    }
    return items;
}

intake::ReadOptions optionsFor(const Kind& kind, intake::ReadOptions options) {
    const Fields& fields = intake::bindableFields(kind);
    const auto isForeign = [&fields](const QString& key) {
        return !key.isEmpty() && findField(fields, key) == nullptr;
    };
    std::erase_if(options.bindings, [&](const intake::Binding& binding) {
        return isForeign(binding.field) ||
               (!binding.owner.name.isEmpty() && &kind != &seriesKind() && !kind.hasLaboratoryForms);
    });
    std::erase_if(options.translations, [&](const intake::Translation& word) { return isForeign(word.field); });
    std::erase_if(options.values, [&](const auto& value) { return isForeign(value.first); });
    std::ranges::for_each(options.bindings, [](intake::Binding& binding) { binding.optional = true; });
    return options;
}

} // namespace remanence
