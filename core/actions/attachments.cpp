#include "core/actions/attachments.h"

#include "core/actions/summaries.h"
#include "core/assessment/asset_records.h"
#include "core/intake/sources/source.h"

#include <QFileInfo>

namespace remanence {

void attachFiles(FleetFile& fleet, const QString& asset, const QStringList& paths, const Stamp& stamp) {
    Change change(fleet, ChangeKind::Edit, stamp);
    QStringList names;
    for (const QString& path : paths) {
        const intake::Source source = intake::Source::file(path);
        const QByteArray contents = source.contents(largestAttachmentMb << 20);
        const QFileInfo file(path);
        Record attachment{{key::asset, requireAsset(fleet, asset)[key::id]},
                          {key::name, file.fileName()},
                          {key::time, stamp.time},
                          {key::author, stamp.author},
                          {"size_kb", std::ceil(static_cast<double>(contents.size()) / 1024)},
                          {"sha256", source.sha256()}};
        auto stored = fleet.find(attachmentKind(), attachment);
        for (int number = 2; stored && (*stored)["sha256"] != attachment["sha256"]; ++number) {
            attachment.set(key::name, fill("%1 (%2)", file.completeBaseName(), number) +
                                          file.fileName().mid(file.completeBaseName().size()));
            stored = fleet.find(attachmentKind(), attachment);
        }
        if (!stored) {
            change.putAttachment(attachment, contents);
            names << attachment.text(key::name);
        }
    }
    change.commit({summaries::added, {{"kind", attachmentKind().name}, {"record", listedPlainly(names)}}});
}

} // namespace remanence
