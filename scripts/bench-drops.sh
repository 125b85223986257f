# shellcheck shell=bash disable=SC2154
# Part of scripts/bench: how the cost of importing grows with files, sheets and units.

# Keeps a fleet of so many transformers, four to a site, for `copy_register`.
write_register() {
    rm -f register.fleet
    awk -v assets="$1" 'BEGIN {
        print "id,type,name,site,rated_mva,voltage_kv,commissioned"
        for (i = 0; i < assets; i++) printf "T%d,transformer,Unit %d,Site %d,40,110,1995\n", i, i % 4, i / 4
    }' | "$program" import register.fleet assets /dev/stdin >/dev/null
}

copy_register() {
    rm -rf bench.fleet*
    cp register.fleet bench.fleet
}

require_samples() {
    [[ $(sqlite3 bench.fleet 'SELECT count(*) FROM oil') == "$1" ]] || { cat message >&2; exit 1; }
}

# Three oil samples in each. The baseline is one file with all their rows; for update it includes the assessment too.
bench_files() {
    local assets as_kind as_auto by_update
    mkdir -p many one
    awk 'BEGIN {
        srand(1); header = "asset,time,h2,ch4,c2h6,c2h4,c2h2"; print header >"one/all.csv"
        for (i = 0; i < 500; i++) {
            file = "many/" i ".csv"; print header >file
            for (month = 1; month <= 3; month++) {
                row = sprintf("T%d,2024-0%d-15,%.1f,%.1f,8,5,0", i, month, 20 + 3 * rand(), 12 + 2 * rand())
                print row >file; print row >"one/all.csv"
            }
            close(file)
        }
    }'
    # An update watches fresh files for a second.
    touch -d '1 hour ago' many/* one/*
    for assets in 500 20000; do
        write_register "$assets"
        as_kind=$(measure 3 copy_register "$program" import bench.fleet oil many/*) && require_samples 1500
        as_auto=$(measure 3 copy_register "$program" import bench.fleet auto many) && require_samples 1500
        by_update=$(measure 1 copy_register "$program" update bench.fleet many --as-of 2025-01-01) && require_samples 1500
        echo "500 files into $assets assets, in s and MB: as oil $as_kind; as auto $as_auto; by update $by_update"
        echo "their rows in one file: as auto $(measure 3 copy_register "$program" import bench.fleet auto one);" \
            "by update $(measure 1 copy_register "$program" update bench.fleet one --as-of 2025-01-01)"
    done
}

# Packs the sheets book/xl/1.xml to book/xl/COUNT.xml as book.xlsx.
pack_workbook() {
    mkdir -p book/xl/_rels
    { echo '<workbook>' && seq "$1" | sed 's|.*|<sheet name="S&" id="&"/>|' && echo '</workbook>'; } >book/xl/workbook.xml
    { echo '<all>' && seq "$1" | sed 's|.*|<Relationship Id="&" Target="&.xml"/>|' && echo '</all>'; } >book/xl/_rels/workbook.xml.rels
    rm -f book.xlsx
    (cd book && zip -qr ../book.xlsx xl)
    rm -r book
}

# Prints the seconds for a workbook with a sample on each of so many sheets.
import_sheets() {
    mkdir -p book/xl
    awk -v sheets="$1" 'function row(cells) { gsub(/,/, "</v></c><c><v>", cells); return "<row><c><v>" cells "</v></c></row>" }
    BEGIN {
        for (i = 1; i <= sheets; i++) {
            file = "book/xl/" i ".xml"
            print "<sheet>" row("asset,time,h2,ch4") row("T" i % 500 "," 2000 + int(i / 500) "-05-14,20,12") "</sheet>" >file
            close(file)
        }
    }'
    pack_workbook "$1"
    measure 3 copy_register "$program" import bench.fleet auto book.xlsx | cut -d ' ' -f 1
    require_samples "$1"
}

bench_sheets() {
    local few many
    write_register 500
    few=$(import_sheets 300)
    many=$(import_sheets 3000)
    awk -v few="$few" -v many="$many" 'BEGIN { printf "3,000 sheets: %s s, %.1f times as long as 300\n", many, many / few }'
}

# One text of 900 kB, in 5,000 rows.
bench_expansion() {
    write_register 500
    mkdir -p book/xl
    { printf '<sst><si><t>' && head -c 900000 /dev/zero | tr '\0' x && echo '</t></si></sst>'; } >book/xl/sharedStrings.xml
    { echo '<sheet><row><c><v>id</v></c><c><v>type</v></c><c><v>name</v></c></row>' &&
        seq 5000 | sed 's|.*|<row><c><v>Q&</v></c><c><v>breaker</v></c><c t="s"><v>0</v></c></row>|' && echo '</sheet>'; } >book/xl/1.xml
    pack_workbook 1
    echo "refusal in s and MB: $(measure 3 copy_register "$program" import bench.fleet auto book.xlsx): $(grep -o 'book.xlsx expands[^,]*' message)"
}

no_fleet() {
    rm -rf bench.fleet*
}

bench_demo() {
    local few many megabytes
    read -r few _ < <(measure 1 no_fleet "$program" demo bench.fleet --transformers 500)
    read -r many megabytes < <(measure 1 no_fleet "$program" demo bench.fleet --transformers 5000)
    awk -v few="$few" -v many="$many" -v mb="$megabytes" 'BEGIN {
        printf "demo of 5,000 units: %s s in %d MB, %.1f times as long as 500\n", many, mb, many / few
    }'
}
