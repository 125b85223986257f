<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="en">
<context>
    <name>Text</name>
    <message numerus="yes">
        <source>%1, relief every %n year(s)</source>
        <translation>
            <numerusform>%1, relief every %n year</numerusform>
            <numerusform>%1, relief every %n years</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%1: %n pair(s).</source>
        <translation>
            <numerusform>%1: %n pair.</numerusform>
            <numerusform>%1: %n pairs.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n asset(s) in service for only part of the period, and counted for all of it.</source>
        <translation>
            <numerusform>%n asset in service for only part of the period, and counted for all of it.</numerusform>
            <numerusform>%n assets in service for only part of the period, and counted for all of it.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n asset(s) in service.</source>
        <translation>
            <numerusform>%n asset in service.</numerusform>
            <numerusform>%n assets in service.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n asset(s) of unknown condition, counted by age alone or not at all.</source>
        <translation>
            <numerusform>%n asset of unknown condition, counted by age alone or not at all.</numerusform>
            <numerusform>%n assets of unknown condition, counted by age alone or not at all.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n asset(s) without a commissioning date left out.</source>
        <translation>
            <numerusform>%n asset without a commissioning date left out.</numerusform>
            <numerusform>%n assets without a commissioning date left out.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n bus(es) cut off. Load and generation there are lost.</source>
        <translation>
            <numerusform>%n bus cut off. Load and generation there are lost.</numerusform>
            <numerusform>%n buses cut off. Load and generation there are lost.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n cell(s) marked as bad or missing, left out: line %1.</source>
        <translation>
            <numerusform>%n cell marked as bad or missing, left out: line %1.</numerusform>
            <numerusform>%n cells marked as bad or missing, left out: line %1.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n conflict(s), so nothing was imported. Say which side wins with --on-conflict keep or --on-conflict replace.</source>
        <translation>
            <numerusform>%n conflict, so nothing was imported. Say which side wins with --on-conflict keep or --on-conflict replace.</numerusform>
            <numerusform>%n conflicts, so nothing was imported. Say which side wins with --on-conflict keep or --on-conflict replace.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n gap(s) in the record, %1 in all, with no measured ageing.</source>
        <translation>
            <numerusform>%n gap in the record, %1 in all, with no measured ageing.</numerusform>
            <numerusform>%n gaps in the record, %1 in all, with no measured ageing.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n gas sample(s) from %1 to %2.</source>
        <translation>
            <numerusform>%n gas sample from %1 to %2.</numerusform>
            <numerusform>%n gas samples from %1 to %2.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n incident(s) from %1 to %2.</source>
        <translation>
            <numerusform>%n incident from %1 to %2.</numerusform>
            <numerusform>%n incidents from %1 to %2.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n job(s)</source>
        <translation>
            <numerusform>%n job</numerusform>
            <numerusform>%n jobs</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n job(s) due within 12 months, %1 overdue.</source>
        <translation>
            <numerusform>%n job due within 12 months, %1 overdue.</numerusform>
            <numerusform>%n jobs due within 12 months, %1 overdue.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n job(s) from %1, for %2.</source>
        <translation>
            <numerusform>%n job from %1, for %2.</numerusform>
            <numerusform>%n jobs from %1, for %2.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n overdue</source>
        <translation>
            <numerusform>%n overdue</numerusform>
            <numerusform>%n overdue</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n pair(s)</source>
        <translation>
            <numerusform>%n pair</numerusform>
            <numerusform>%n pairs</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n reading(s) from %1 to %2.</source>
        <translation>
            <numerusform>%n reading from %1 to %2.</numerusform>
            <numerusform>%n readings from %1 to %2.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n reading(s) from before commissioning left out. Check the dates.</source>
        <translation>
            <numerusform>%n reading from before commissioning left out. Check the dates.</numerusform>
            <numerusform>%n readings from before commissioning left out. Check the dates.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n reading(s) of tan δ, from %1 to %2.</source>
        <translation>
            <numerusform>%n reading of tan δ, from %1 to %2.</numerusform>
            <numerusform>%n readings of tan δ, from %1 to %2.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n recommendation(s) changed. Edit &gt; Undo takes that back.</source>
        <translation>
            <numerusform>%n recommendation changed. Edit &gt; Undo takes that back.</numerusform>
            <numerusform>%n recommendations changed. Edit &gt; Undo takes that back.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n row(s) cannot be read, so nothing was imported. Correct the file, or take the rest with --skip-bad-rows REJECTS.csv.</source>
        <translation>
            <numerusform>%n row cannot be read, so nothing was imported. Correct the file, or take the rest with --skip-bad-rows REJECTS.csv.</numerusform>
            <numerusform>%n rows cannot be read, so nothing was imported. Correct the file, or take the rest with --skip-bad-rows REJECTS.csv.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n row(s) of log since %1.</source>
        <translation>
            <numerusform>%n row of log since %1.</numerusform>
            <numerusform>%n rows of log since %1.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n row(s) shorter than the header, read with the last cells blank: line %1.</source>
        <translation>
            <numerusform>%n row shorter than the header, read with the last cells blank: line %1.</numerusform>
            <numerusform>%n rows shorter than the header, read with the last cells blank: line %1.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n row(s) skipped, and written to the file of rejects.</source>
        <translation>
            <numerusform>%n row skipped, and written to the file of rejects.</numerusform>
            <numerusform>%n rows skipped, and written to the file of rejects.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n row(s) without every covariate left out.</source>
        <translation>
            <numerusform>%n row without every covariate left out.</numerusform>
            <numerusform>%n rows without every covariate left out.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n sample(s) above %1 times the rating left out, the first on %2.</source>
        <translation>
            <numerusform>%n sample above %1 times the rating left out, the first on %2.</numerusform>
            <numerusform>%n samples above %1 times the rating left out, the first on %2.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n sample(s) excluded by the planner.</source>
        <translation>
            <numerusform>%n sample excluded by the planner.</numerusform>
            <numerusform>%n samples excluded by the planner.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n sample(s) of power or current left out: the nameplate lacks the rating to compare with.</source>
        <translation>
            <numerusform>%n sample of power or current left out: the nameplate lacks the rating to compare with.</numerusform>
            <numerusform>%n samples of power or current left out: the nameplate lacks the rating to compare with.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n sample(s) with active but no reactive power, so that the load there is understated.</source>
        <translation>
            <numerusform>%n sample with active but no reactive power, so that the load there is understated.</numerusform>
            <numerusform>%n samples with active but no reactive power, so that the load there is understated.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n summary or remark row(s) passed over: line %1.</source>
        <translation>
            <numerusform>%n summary or remark row passed over: line %1.</numerusform>
            <numerusform>%n summary or remark rows passed over: line %1.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n sweep(s) from %1 to %2.</source>
        <translation>
            <numerusform>%n sweep from %1 to %2.</numerusform>
            <numerusform>%n sweeps from %1 to %2.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n value(s) marked as missing.</source>
        <translation>
            <numerusform>%n value marked as missing.</numerusform>
            <numerusform>%n values marked as missing.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n voltage sample(s) not used: more than 30 % from the rated voltage, or that is not given.</source>
        <translation>
            <numerusform>%n voltage sample not used: more than 30 % from the rated voltage, or that is not given.</numerusform>
            <numerusform>%n voltage samples not used: more than 30 % from the rated voltage, or that is not given.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Adopt for %n asset(s)</source>
        <translation>
            <numerusform>Adopt for %n asset</numerusform>
            <numerusform>Adopt for %n assets</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Assessed %n asset(s).</source>
        <translation>
            <numerusform>Assessed %n asset.</numerusform>
            <numerusform>Assessed %n assets.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Made %1 with %n synthetic transformer(s).</source>
        <translation>
            <numerusform>Made %1 with %n synthetic transformer.</numerusform>
            <numerusform>Made %1 with %n synthetic transformers.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>None among the %n other unit(s) of this maker and type.</source>
        <translation>
            <numerusform>None among the %n other unit of this maker and type.</numerusform>
            <numerusform>None among the %n other units of this maker and type.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Of %n asset(s) in service, %1 rated critical and %2 poor.</source>
        <translation>
            <numerusform>Of %n asset in service, %1 rated critical and %2 poor.</numerusform>
            <numerusform>Of %n assets in service, %1 rated critical and %2 poor.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Series exist for %n asset(s), between %1 and %2.</source>
        <translation>
            <numerusform>Series exist for %n asset, between %1 and %2.</numerusform>
            <numerusform>Series exist for %n assets, between %1 and %2.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>The condition of %n asset(s) is unknown.</source>
        <translation>
            <numerusform>The condition of %n asset is unknown.</numerusform>
            <numerusform>The condition of %n assets is unknown.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>The counter fell %n time(s), and is taken to have been reset to zero.</source>
        <translation>
            <numerusform>The counter fell %n time, and is taken to have been reset to zero.</numerusform>
            <numerusform>The counter fell %n times, and is taken to have been reset to zero.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>in %n row(s)</source>
        <translation>
            <numerusform>in %n row</numerusform>
            <numerusform>in %n rows</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n more value(s) differ from what is stored.</source>
        <translation>
            <numerusform>%n more value differs from what is stored.</numerusform>
            <numerusform>%n more values differ from what is stored.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>The same goes for %n more row(s).</source>
        <translation>
            <numerusform>The same goes for %n more row.</numerusform>
            <numerusform>The same goes for %n more rows.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Imported %n file(s) and sheet(s).</source>
        <translation>
            <numerusform>Imported %n file or sheet.</numerusform>
            <numerusform>Imported %n files and sheets.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>in %n year(s)</source>
        <translation>
            <numerusform>in %n year</numerusform>
            <numerusform>in %n years</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n replacement(s)</source>
        <translation>
            <numerusform>%n replacement</numerusform>
            <numerusform>%n replacements</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n other job(s)</source>
        <translation>
            <numerusform>%n other job</numerusform>
            <numerusform>%n other jobs</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n asset(s) without a commissioning date, and so without a score.</source>
        <translation>
            <numerusform>%n asset without a commissioning date, and so without a score.</numerusform>
            <numerusform>%n assets without a commissioning date, and so without a score.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n asset(s) not ranked, for want of customers, a peak load or a criticality.</source>
        <translation>
            <numerusform>%n asset not ranked, for want of customers, a peak load or a criticality.</numerusform>
            <numerusform>%n assets not ranked, for want of customers, a peak load or a criticality.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>The budget leaves out %n job(s).</source>
        <translation>
            <numerusform>The budget leaves out %n job.</numerusform>
            <numerusform>The budget leaves out %n jobs.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n row(s) left out, since their tag is not being imported: line %1.</source>
        <translation>
            <numerusform>%n row left out, since their tag is not being imported: line %1.</numerusform>
            <numerusform>%n rows left out, since their tag is not being imported: line %1.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n row(s) left out, since the age at exit equals the age at entry.</source>
        <translation>
            <numerusform>%n row left out, since the age at exit equals the age at entry.</numerusform>
            <numerusform>%n rows left out, since the age at exit equals the age at entry.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n open job(s). Urgent: %1. Overdue: %2. Others due within 30 days: %3.</source>
        <translation>
            <numerusform>%n open job. Urgent: %1. Overdue: %2. Others due within 30 days: %3.</numerusform>
            <numerusform>%n open jobs. Urgent: %1. Overdue: %2. Others due within 30 days: %3.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n row(s) of zeros left out.</source>
        <translation>
            <numerusform>%n row of zeros left out.</numerusform>
            <numerusform>%n rows of zeros left out.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n assumption(s)</source>
        <translation>
            <numerusform>%n assumption</numerusform>
            <numerusform>%n assumptions</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n asset(s) in service</source>
        <translation>
            <numerusform>%n asset in service</numerusform>
            <numerusform>%n assets in service</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n filter(s) on</source>
        <translation>
            <numerusform>%n filter on</numerusform>
            <numerusform>%n filters on</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n unit(s) without a reading of tan δ left out.</source>
        <translation>
            <numerusform>%n unit without a reading of tan δ left out.</numerusform>
            <numerusform>%n units without a reading of tan δ left out.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n new alarm(s) in %1</source>
        <translation>
            <numerusform>%n new alarm in %1</numerusform>
            <numerusform>%n new alarms in %1</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n span(s) of about three days, from %1 to %2.</source>
        <translation>
            <numerusform>%n span of about three days, from %1 to %2.</numerusform>
            <numerusform>%n spans of about three days, from %1 to %2.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n alarm(s) acknowledged. Edit &gt; Undo takes that back.</source>
        <translation>
            <numerusform>%n alarm acknowledged. Edit &gt; Undo takes that back.</numerusform>
            <numerusform>%n alarms acknowledged. Edit &gt; Undo takes that back.</numerusform>
        </translation>
    </message>
</context>
</TS>
