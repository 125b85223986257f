#include "core/actions/documents.h"

#include "core/actions/summaries.h"
#include "core/incidents/incidents.h"
#include "core/intake/documents/matpower.h"
#include "core/work/importance.h"

#include <QCryptographicHash>
#include <QDir>
#include <future>

namespace remanence {
namespace {

QString siblingOf(const QFileInfo& file, const QString& ending) {
    const QString wanted = file.completeBaseName() + '.' + ending;
    if (file.suffix().compare(ending, Qt::CaseInsensitive) == 0) {
        return file.filePath();
    }
    const QStringList names = file.dir().entryList(QDir::Files);
    auto found = std::ranges::find(names, wanted);
    if (found == names.end()) {
        found = std::ranges::find_if(
            names, [&wanted](const QString& name) { return name.compare(wanted, Qt::CaseInsensitive) == 0; });
    }
    if (found == names.end()) {
        throw Refusal(fill(Text::tr("%1 needs %2 beside it, and that is missing."), file.filePath(), wanted));
    }
    return file.dir().filePath(*found);
}

RecordingFiles filesAt(const QString& path) {
    const intake::Source source = intake::Source::file(path);
    const QFileInfo file(path);
    if (!QStringList{"cfg", "dat"}.contains(file.suffix().toLower())) {
        return {{}, source.contents(intake::largestRecordingBytes)};
    }
    const QString configurationPath = siblingOf(file, "cfg");
    const QByteArray configuration = intake::Source::file(configurationPath).contents(intake::largestHeldBytes);
    // Before the data is read, so that absurd counts cost nothing.
    intake::readConfiguration(configurationPath, configuration);
    return {configuration, intake::Source::file(siblingOf(file, "dat")).contents(intake::largestRecordingBytes)};
}

} // namespace

bool isRecordingPath(const QString& path) {
    return QStringList{"cfg", "cff"}.contains(QFileInfo(path).suffix().toLower());
}

intake::RecordingConfiguration recordingConfigurationAt(const QString& path) {
    const RecordingFiles files = filesAt(path);
    return intake::Recording(path, files.configuration, files.data).configuration();
}

QString storeRecording(Change& change, const QString& incident, const QString& name, const RecordingFiles& files,
                       OnConflict onConflict) {
    auto hashing = std::async(std::launch::async, [&files] {
        QCryptographicHash hash(QCryptographicHash::Sha256);
        hash.addData(files.configuration);
        hash.addData(files.data);
        return QString::fromLatin1(hash.result().toHex());
    });
    const intake::Recording recording(name, files.configuration, files.data);
    const Record record{
        {"incident", requireIncident(change.fleet(), incident)[key::id]}, {"name", name}, {"sha256", hashing.get()}};
    const auto stored = change.fleet().find(recordingKind(), record);
    if (stored && *stored != record && onConflict == OnConflict::Refuse) {
        throw Refusal(fill(
            Text::tr(
                "Incident %1 has another recording named %2. Rename the file, or say which wins with --on-conflict."),
            incident, name));
    }
    if (!stored || onConflict == OnConflict::Replace) {
        change.putRecording(record, files);
        change.noteFile({name, record.text("sha256")});
    }
    const intake::RecordingConfiguration& of = recording.configuration();
    QStringList sentences{fill(Text::tr("%1: %2 samples of %3 analogue and %4 status channels."), name,
                               recording.samples(), of.analogue.size(), of.status.size())};
    std::ranges::transform(recording.notes(), std::back_inserter(sentences), &Note::text);
    return sentences.join(' ');
}

QStringList importRecordings(FleetFile& fleet, const QString& incident, const QStringList& paths, OnConflict onConflict,
                             const Stamp& stamp) {
    Change change(fleet, ChangeKind::Import, stamp);
    QStringList sentences;
    QStringList names;
    for (const QString& path : paths) {
        if (const QString name = QFileInfo(path).completeBaseName(); !names.contains(name) || isRecordingPath(path)) {
            names << name;
            sentences << storeRecording(change, incident, name, filesAt(path), onConflict);
        }
    }
    const bool changed =
        change.commit({summaries::imported, {{"kind", recordingKind().name}, {"files", listedPlainly(names)}}});
    return changed ? sentences : sentences << Text::tr("Nothing was changed.");
}

QStringList importNetwork(FleetFile& fleet, const intake::Source& source, OnConflict onConflict, const Stamp& stamp) {
    const QByteArray text = source.contents(intake::largestHeldBytes);
    const network::Case system = intake::readMatpower(source.name, text);
    const QString name = QFileInfo(source.name).fileName();
    const Record record{{"name", name}, {"matpower", QString::fromUtf8(text)}};
    QStringList sentences{fill(Text::tr("%1 buses and %2 branches."), system.buses.size(), system.branches.size())};
    if (!solveFlow(system).converged) {
        sentences << divergenceNote().text;
    }
    Change change(fleet, ChangeKind::Import, stamp);
    for (const Record& stored : fleet.records(networkKind())) {
        if (stored[key::matpower] == record[key::matpower] || onConflict == OnConflict::Keep) {
            return sentences << Text::tr("Nothing was changed.");
        }
        if (onConflict == OnConflict::Refuse) {
            throw Refusal(fill(Text::tr("The fleet has another network, %1. Replace it with --on-conflict replace, and "
                                        "check the assets' branches."),
                               stored.text(key::name)));
        }
        change.remove(networkKind(), stored);
    }
    change.put(networkKind(), record);
    change.noteFile({name, source.sha256()});
    change.commit({summaries::imported, {{"kind", networkKind().name}, {"files", name}}});
    return sentences;
}

} // namespace remanence
