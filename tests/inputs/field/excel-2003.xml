<?xml version='1.0'?><?mso-application progid='Excel.Sheet'?><Workbook xmlns:ss='s'><Styles>
<Style ss:ID='p'><NumberFormat ss:Format='Percent'/></Style>
<Style ss:ID='d'><NumberFormat ss:Format='[h]:mm'/></Style></Styles><Worksheet ss:Name='S'><Table>
<Row><Cell ss:MergeDown='1'><Data ss:Type='String'>T<B>1</B></Data></Cell>
<Cell ss:Index='3' ss:StyleID='p'><Data ss:Type='Number'>0.0165</Data></Cell></Row>
<Row><Cell ss:Index='2'><Data ss:Type='DateTime'>2024-05-14T06:00:00.000</Data></Cell>
<Cell ss:StyleID='d'><Data ss:Type='DateTime'>1900-01-01T06:15:00.000</Data></Cell></Row>
</Table></Worksheet></Workbook>
