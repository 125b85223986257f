#include "core/output/findings_json.h"

#include "core/output/table_writer.h"

namespace remanence {
namespace {

QByteArray member(const QString& key, const QByteArray& json) {
    return jsonString(key) + ": " + json;
}

QByteArray block(const QByteArrayList& lines, char open, char close) {
    return lines.isEmpty() ? QByteArray(1, open) + close : open + ("\n  " + lines.join(",\n  ")) + '\n' + close;
}

} // namespace

void writeFindingsJson(const Findings& findings, QIODevice& out) {
    const Zone& zone = findings.zone;
    QByteArrayList inputs;
    for (const UsedInput& input : findings.inputs) {
        const QByteArrayList parts{member("value", jsonText(input.field, input.value, zone)),
                                   member("standing", jsonString(standingKey(input.standing)))};
        inputs << member(input.field.key, '{' + parts.join(", ") + '}');
    }
    QByteArrayList results;
    for (const Figure& figure : findings.figures) {
        results << member(figure.field.key, jsonText(figure.field, figure.value, zone));
    }
    QByteArrayList notes;
    for (const Note& note : findings.notes) {
        notes << '{' + member("code", jsonString(note.code)) + ", " + member("text", jsonString(note.text)) + '}';
    }
    const QByteArrayList head{
        member("study", jsonString(findings.study)), member("as_of", jsonString(isoText(findings.asOf))),
        member("inputs", block(inputs, '{', '}')),   member("results", block(results, '{', '}')),
        member("notes", block(notes, '[', ']')),     member("tables", "{")};
    out.write("{\n" + head.join(",\n"));
    for (const Table& table : findings.tables) {
        out.write((&table == findings.tables.data() ? "\n" : ",\n") + member(table.key, {}));
        writeJsonRows(RowStream::of(table), out, zone);
    }
    out.write("}\n}\n");
}

} // namespace remanence
