#include "core/actions/kind_finder.h"

#include "core/actions/drop.h"
#include "core/intake/tables/heading.h"
#include "core/intake/tables/unread_columns.h"

#include <QCryptographicHash>
#include <set>

namespace remanence {
namespace {

/// A cell of a row of values, without what differs between files of one layout: its figures, and which asset it names.
QString formOf(const QString& cell, const intake::Directory& directory) {
    if (intake::readNumber(cell.toStdString(), intake::DecimalMark::Either)) {
        return "9";
    }
    if (!directory.asset(cell).isEmpty()) {
        return "\tasset";
    }
    QString form;
    for (const QChar letter : cell) {
        if (!letter.isDigit()) {
            form += letter;
        } else if (!form.endsWith('9')) {
            form += '9';
        }
    }
    // Tests are dated, and a series has times of day.
    return cell.contains("00:00:00") ? form + "\tmidnight" : form;
}

/// The same for tables with the same headings, whose columns hold the same words and the same forms of figures.
QString layoutOf(const intake::TableView& view, const intake::Directory& directory) {
    std::set<std::pair<qsizetype, QString>> forms;
    const auto reader = view.open();
    for (intake::Row row; reader->next(row);) {
        const QStringList cells = row.texts();
        const bool holdsValues = std::ranges::any_of(cells, intake::looksLikeData);
        for (qsizetype column = 0; column < cells.size(); ++column) {
            if (!cells[column].isEmpty()) {
                forms.emplace(column, holdsValues ? formOf(cells[column], directory) : cells[column]);
            }
        }
    }
    QCryptographicHash hash(QCryptographicHash::Sha1);
    for (const auto& [column, form] : forms) {
        hash.addData(QByteArray::number(column) + '\0' + form.toUtf8() + '\0');
    }
    return QString::fromLatin1(hash.result().toHex() + view.separator) +
           (intake::namesTapChanger(view.sheet) ? "t" : "");
}

} // namespace

KindFinder::Fits KindFinder::tryAllKinds(const ImportRequest& request) {
    const auto tables = m_context->tablesOf(request.sources.front());
    const Profiles& profiles = m_context->profiles();
    Fits fits;
    std::optional<Refusal> unreadable;
    bool isReadable = false;
    for (const Kind* kind : importKinds()) {
        ImportRequest asKind{.kind = kind,
                             .options = optionsFor(*kind, request.options),
                             .recogniseProfile = request.recogniseProfile,
                             .recalls = true};
        // Their assets may come with a later file.
        asKind.options.owner = {};
        std::ranges::for_each(asKind.options.bindings, [](intake::Binding& binding) { binding.owner = {}; });
        intake::Reading reading;
        intake::Reader reader(*tables, *kind, m_context->directory(), reading, intake::Extent::Head);
        try {
            const auto [profile, options] = profiles.apply(asKind, reader, reading);
            reader.findHeaders(options);
            isReadable = true;
            // A file that was imported before is of that kind again.
            fits.emplace_back(kind, profiles.hasSameHeaders(profile, reading) ? 1000 : reader.fit(options));
        } catch (const intake::Doubt&) {
            isReadable = true;
        } catch (const Refusal& refusal) {
            unreadable = refusal;
        }
    }
    if (!isReadable && unreadable) {
        throw Refusal(*unreadable);
    }
    return fits;
}

KindFinder::Fits KindFinder::fitsOf(const ImportRequest& request) {
    QString layout;
    try {
        const auto tables = m_context->tablesOf(request.sources.front());
        for (const intake::TableView& view :
             tables->views(request.options.encoding, request.options.sheet, intake::Extent::Head)) {
            layout += layoutOf(view, m_context->directory());
            // The other views of a text are the same lines with less likely separators.
            if (view.separator != 0) {
                break;
            }
        }
    } catch (const Refusal&) {
        // A profile may know its encoding.
        return tryAllKinds(request);
    }
    intake::ReadOptions options = request.options;
    options.sheet.clear();
    Tried& tried = m_byLayout[layout];
    if (tried.fits.empty() || tried.options != options || tried.recogniseProfile != request.recogniseProfile) {
        tried = {options, request.recogniseProfile, tryAllKinds(request)};
    }
    return tried.fits;
}

std::vector<const Kind*> KindFinder::likeliest(const ImportRequest& request) {
    const QString title = squashed(QFileInfo(request.sources.front().name).completeBaseName() + request.options.sheet);
    std::vector<const Kind*> best;
    int bestScore = 0;
    for (const auto& [kind, fit] : fitsOf(request)) {
        if (fit <= 0) {
            continue;
        }
        // Its name only breaks a tie.
        const int score = 2 * fit + asCount(title.contains(squashed(kind->name)));
        if (score > bestScore) {
            best.clear();
            bestScore = score;
        }
        if (score == bestScore) {
            best.push_back(kind);
        }
    }
    return best;
}

std::vector<const Kind*> likeliestKinds(const FleetFile& fleet, const ImportRequest& request) {
    ImportContext context(fleet, request.pending);
    return KindFinder(context).likeliest(request);
}

} // namespace remanence
