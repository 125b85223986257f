#include "core/actions/documents.h"
#include "core/actions/drop.h"
#include "core/actions/profiles.h"

#include <QDir>

namespace remanence {
namespace {

using State = DropItem::State;

bool hasSibling(const QFileInfo& file, const QString& ending) {
    return !file.dir().entryList({file.completeBaseName() + '.' + ending}, QDir::Files).isEmpty();
}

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
    if (ending == "dat" && hasSibling(file, "cfg")) {
        return;
    }
    if (isRecordingPath(source.name) || ending == "m") {
        item.request.kind = ending == "m" ? &networkKind() : &recordingKind();
    } else if (!wasNamed && !mayHoldRecords(file)) {
        item.state = State::PassedOver;
        item.summary = Text::tr("It is not a table.");
    } else if (common.options.sheet.isEmpty()) {
        try {
            auto views = intake::tableViews(source, common.options.encoding);
            std::erase_if(views, [](const intake::TableView& view) { return view.sheet.isEmpty(); });
            for (const intake::TableView& view : views.size() > 1 ? views : std::vector<intake::TableView>()) {
                DropItem& sheet = items.emplace_back(item);
                sheet.title = fill(Text::tr("%1, sheet “%2”"), item.title, view.sheet);
                sheet.request.options.sheet = view.sheet;
                if (view.isHidden || !holdsTable(view)) {
                    sheet.state = State::PassedOver;
                    sheet.summary = view.isHidden ? Text::tr("It is hidden.") : Text::tr("It is not a table.");
                }
            }
            if (views.size() > 1) {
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
    for (const intake::Source& source : sources) {
        addSource(items, source, common, true);
    }
    for (const QString& folder : folders) {
        for (const QFileInfo& file :
             QDir(folder).entryInfoList(QDir::Files | QDir::Dirs | QDir::NoDotAndDotDot, QDir::Name | QDir::DirsLast)) {
            if (file.isDir()) {
                items.push_back({.title = file.fileName(),
                                 .state = State::PassedOver,
                                 .summary = Text::tr("It is a subfolder; import it separately.")});
            } else if (!file.fileName().startsWith("~$")) {
                addSource(items, {file.filePath(), file.filePath()}, common, false);
            }
        }
    }
    return items;
}

std::vector<const Kind*> likeliestKinds(const FleetFile& fleet, const ImportRequest& request) {
    const intake::Directory directory = directoryOf(fleet, request);
    const intake::Source& source = request.sources.front();
    const QString title = squashed(QFileInfo(source.name).completeBaseName() + request.options.sheet);
    std::multimap<int, const Kind*, std::greater<>> byFit;
    std::optional<Refusal> unreadable;
    bool isReadable = false;
    const intake::ViewMaker heads = intake::tableHeads(source);
    for (const Kind* kind : importKinds()) {
        ImportRequest asKind{.kind = kind,
                             .options = optionsFor(*kind, request.options),
                             .recogniseProfile = request.recogniseProfile,
                             .recalls = true};
        // Their assets may come with a later file.
        asKind.options.owner = {};
        std::ranges::for_each(asKind.options.bindings, [](intake::Binding& binding) { binding.owner = {}; });
        intake::Reading reading;
        intake::Reader reader(source, *kind, directory, reading, heads);
        try {
            const auto [profile, options] = applyProfile(fleet, asKind, reader, reading);
            reader.findHeaders(options);
            isReadable = true;
            // A file that was imported before is of that kind again. Its name only breaks a tie.
            if (const int fit = hasSameHeaders(fleet, *kind, profile, reading) ? 1000 : reader.fit(options); fit > 0) {
                byFit.emplace(2 * fit + asCount(title.contains(squashed(kind->name))), kind);
            }
        } catch (const intake::Doubt&) {
            isReadable = true;
        } catch (const Refusal& refusal) {
            unreadable = refusal;
        }
    }
    if (!isReadable && unreadable) {
        throw Refusal(*unreadable);
    }
    std::vector<const Kind*> best;
    for (const auto& [fit, kind] : byFit) {
        if (fit == byFit.begin()->first) {
            best.push_back(kind);
        }
    }
    return best;
}

intake::ReadOptions optionsFor(const Kind& kind, intake::ReadOptions options) {
    const Fields fields = intake::bindableFields(kind);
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
