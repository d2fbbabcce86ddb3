// Files in the layouts of bank, broker and statistics exports. Their contents are invented, and the right
// readings model-labelled. A line that is a row has its values after " => ", with "|" between them and
// "~" for null. The header is marked with "=> header", and every other line is blank or skipped.

/** Each starts with its locale and a description. */
export const EXPORTS = String.raw`
## de-DE: sections, a pending entry and a closing balance
;
"Umsätze Girokonto";"Zeitraum: 30 Tage";
"Neuer Kontostand";"1.204,10 EUR";

"Buchungstag";"Wertstellung (Valuta)";"Vorgang";"Buchungstext";"Umsatz in EUR"; => header
"--";"--";"Kartenverfügung";"Kiosk Lumo";"-3,20"; => ~|~|Kartenverfügung|Kiosk Lumo|-3.20
"14.03.2031";"14.03.2031";"Lastschrift";"Velora";"-1.049,00"; => 2031-03-14|2031-03-14|Lastschrift|Velora|-1049.00
"02.03.2031";"03.03.2031";"Übertrag";"Miete";"850,00"; => 2031-03-02|2031-03-03|Übertrag|Miete|850.00

"Alter Kontostand";"1.406,30 EUR";
## de-DE: debit and credit columns, and a short balance line
Umsätze Konto (00);;;Kundennummer: 100 2000300
01.03.2031 - 31.03.2031
Letzter Kontostand;;;;2.000,00;EUR
Vorgemerkte Umsätze sind nicht Bestandteil dieser Übersicht.
Buchungstag;Wert;Umsatzart;Empfänger;Schecknummer;Soll;Haben;Währung => header
03.03.2031;03.03.2031;Lastschrift;Velora;;-12,99;;EUR => 2031-03-03|2031-03-03|Lastschrift|Velora||-12.99|~|EUR
15.03.2031;15.03.2031;Gutschrift;;;;1.500,00;EUR => 2031-03-15|2031-03-15|Gutschrift|||~|1500.00|EUR
Kontostand;31.03.2031;;;3.487,01;EUR
## de-DE: a single row under many titles
Umsatzanzeige;Datei erstellt am: 14.03.2031 09:12

IBAN;DE00 1111 2222 3333 4444 55
Kontoname;Girokonto
Bank;Musterbank
Zeitraum;01.03.2031 - 14.03.2031
Saldo;1.234,56;EUR

Sortierung;Datum absteigend

In der CSV-Datei finden Sie alle gebuchten Umsätze, nicht aber die vorgemerkten.

Buchung;Valuta;Auftraggeber;Buchungstext;Saldo;Währung;Betrag;Währung => header
13.03.2031;13.03.2031;Lumo;Lastschrift;1.234,56;EUR;-9,90;EUR => 2031-03-13|2031-03-13|Lumo|Lastschrift|1234.56|EUR|-9.90|EUR
## de-DE: years across, with signs for missing figures
Tabelle: 00000-0002;;;
Einwohner: Länder, Jahre;;;
;2029;2030;2031 => header
Nordland;1204,5;1210,0;... => Nordland|1204.5|1210.0|~
Südland;-;880,2;881,9 => Südland|~|880.2|881.9
Westland;77,1;.;79,0 => Westland|77.1|~|79.0
__________
© Musteramt, 2032;;;
## de-DE: a broker's unnamed currency columns
Datum,Uhrzeit,Produkt,ISIN,Anzahl,Kurs,,Wert,,Order-ID => header
14-03-2031,09:04,LUMO AG,DE000TEST001,10,"41,2500",EUR,"-412,50",EUR,a1b2-c3 => 2031-03-14|09:04|LUMO AG|DE000TEST001|10|41.2500|EUR|-412.50|EUR|a1b2-c3
02-03-2031,15:31,VELORA INC,US000TEST002,-3,"7,1000",USD,"21,30",USD, => 2031-03-02|15:31|VELORA INC|US000TEST002|-3|7.1000|USD|21.30|USD|
## de-CH: rows that carry on the one above, and a turnover line
Datum;Text;Belastung;Gutschrift;Saldo => header
14.03.2031;Sammelauftrag;1'250.00;;8'750.00 => 2031-03-14|Sammelauftrag|1250.00|~|8750.00
;Lumo AG;1'000.00;; => ~|Lumo AG|1000.00|~|~
;Velora SA;250.00;; => ~|Velora SA|250.00|~|~
02.03.2031;Lohn;;6'100.00;10'000.00 => 2031-03-02|Lohn|~|6100.00|10000.00
;;;;
;Umsatztotal;1'250.00;6'100.00;
## en-US: a summary above, and an opening balance as the first row
Description,,Summary Amt.
Beginning balance as of 03/01/2031,,"1,000.00"
Total credits,,"250.00"
Total debits,,"-40.25"
Ending balance as of 03/31/2031,,"1,209.75"

Date,Description,Amount,Running Bal. => header
03/01/2031,Beginning balance as of 03/01/2031,,"1,000.00" => 2031-03-01|Beginning balance as of 03/01/2031|~|1000.00
03/14/2031,"PAYROLL","250.00","1,250.00" => 2031-03-14|PAYROLL|250.00|1250.00
03/20/2031,"TOTAL WINE","-40.25","1,209.75" => 2031-03-20|TOTAL WINE|-40.25|1209.75
## en-US: rows with one delimiter more than the header
Details,Posting Date,Description,Amount,Balance,Check or Slip # => header
DEBIT,03/14/2031,"LUMO MARKET",-12.50, ,, => DEBIT|2031-03-14|LUMO MARKET|-12.50|~|~
CHECK,03/02/2031,"CHECK 101",-300.00,912.40,101, => CHECK|2031-03-02|CHECK 101|-300.00|912.40|101
CREDIT,03/01/2031,"PAYROLL",1200.00,1212.40,, => CREDIT|2031-03-01|PAYROLL|1200.00|1212.40|~
## en-US: no header, and a column of stars
"03/14/2031","-12.50","*","","LUMO MARKET" => 2031-03-14|-12.50|*||LUMO MARKET
"03/02/2031","1200.00","*","","PAYROLL" => 2031-03-02|1200.00|*||PAYROLL
## en-US: a broker's title and total
"Transactions  for account XXXX-0000 as of 03/31/2031 18:02:11 ET"
"Date","Action","Symbol","Quantity","Price","Fees & Comm","Amount", => header
"03/14/2031","Buy","LUMO","10","$41.25","$0.65","-$412.50", => 2031-03-14|Buy|LUMO|10|41.25|0.65|-412.50
"03/02/2031","Bank Interest","","","","","$0.12", => 2031-03-02|Bank Interest||~|~|~|0.12
Transactions Total,"","","","","","-$412.38",
## en-US: blank lines first, padded cells and a long disclaimer


Brokerage

Run Date,Action,Symbol,Quantity,Price ($),Amount ($),Settlement Date => header
 03/14/2031, YOU BOUGHT, LUMO,10,41.25,-412.5,03/16/2031 => 2031-03-14| YOU BOUGHT| LUMO|10|41.25|-412.5|2031-03-16
 03/02/2031, DIVIDEND, VLRA,,,3.1, => 2031-03-02| DIVIDEND| VLRA|~|~|3.1|~


"The data in this spreadsheet is provided for your use only, and is not advice."
"Services are provided by Example LLC, 1 Main Street, Anytown."

Date downloaded 03/31/2031 6:02 pm
## en-US: positions without dates, and their total
Symbol,Description,Quantity,Price,Change %,Value => header
LUMO,LUMO CORP,"1,200",$4.25,+1.2%,"$5,100.00" => LUMO|LUMO CORP|1200|4.25|0.012|5100.00
VLRA,VELORA INC,3.5,$10.00,-0.5%,$35.00 => VLRA|VELORA INC|3.5|10.00|-0.005|35.00
Cash,--,--,--,--,$12.00 => Cash|--|~|~|~|12.00
Account Total,--,--,--,+1.1%,"$5,147.00"
## en-US: an end marker
DATE,TRANSACTION ID,DESCRIPTION,AMOUNT => header
03/14/2031,30000000001,Bought 10 LUMO @ 41.25,-412.50 => 2031-03-14|30000000001|Bought 10 LUMO @ 41.25|-412.50
03/15/2031,30000000002,INTEREST,0.02 => 2031-03-15|30000000002|INTEREST|0.02
***END OF FILE***
## en-US: balances on lines of their own, with an empty first column
Account Statement - (@example) ,,,,,,
Account Activity,,,,,,
,ID,Datetime,Note,Amount (total),Beginning Balance,Ending Balance => header
,,,,,$0.00, => ||~||~|0.00|
,3000000000000000001,2031-03-14T09:04:11,Lunch,- $12.50,, => |3000000000000000001|2031-03-14T09:04:11|Lunch|-12.50|~|
,3000000000000000002,2031-03-15T19:30:00,Rent,+ $400.00,, => |3000000000000000002|2031-03-15T19:30:00|Rent|400.00|~|
,,,,,,$387.50
## en-US: terms as the names of columns
Date,"1 Mo","6 Mo","10 Yr" => header
03/14/2031,4.31,4.20,3.98 => 2031-03-14|4.31|4.20|3.98
03/13/2031,4.30,N/A,4.01 => 2031-03-13|4.30|~|4.01
## en-US: years across, under titles with a date
"Data Source","Example Indicators",

"Last Updated Date","2031-03-14",

"Country Name","Country Code","2028","2029","2030", => header
"Northland","NRT","","1.5","2.25", => Northland|NRT|~|1.5|2.25
"Southland","STH","104","","98", => Southland|STH|104|~|98
## en-US: dates across
Region,State,2031-01-31,2031-02-28 => header
Anytown,NY,410500.5,411020 => Anytown|NY|410500.5|411020
Otherville,CA,720100,719800.25 => Otherville|CA|720100|719800.25
## en-US: a title over a header of two cells
Report,Monthly sales
Date,Amount => header
2031-03-14,12.50 => 2031-03-14|12.50
2031-03-15,8.00 => 2031-03-15|8.00
## en-US: comments before the header
# Example observatory, monthly means
# Created: 2031-03-14, 09:12
#
year,month,average => header
2030,11,421.5 => 2030|11|421.5
2030,12,422.08 => 2030|12|422.08
## en-US: a space after each comma
"Name", "Joined", "Paid" => header
"Lumo, Ann", "03/14/2031", "1,200.00" => Lumo, Ann|2031-03-14|1200.00
"Velora, Bo", "03/02/2031", "80.00" => Velora, Bo|2031-03-02|80.00
## en-GB: a sort code and an account number
Transaction Date,Type,Sort Code,Account Number,Description,Debit Amount,Credit Amount,Balance, => header
14/03/2031,DEB,'11-02-03,00112233,LUMO,4.20,,95.80 => 2031-03-14|DEB|'11-02-03|00112233|LUMO|4.20|~|95.80
02/03/2031,FPI,'11-02-03,00112233,VELORA,,100.00,100.00 => 2031-03-02|FPI|'11-02-03|00112233|VELORA|~|100.00|100.00
## en-GB: balances as titles, and pounds
"Account Name:","Current ****0000"
"Account Balance:","£95.80"

"Date","Transaction type","Description","Paid out","Paid in","Balance" => header
"02 Mar 2031","Transfer","VELORA","","£100.00","£100.00" => 2031-03-02|Transfer|VELORA|~|100.00|100.00
"14 Mar 2031","Payment","LUMO","£4.20","","£95.80" => 2031-03-14|Payment|LUMO|4.20|~|95.80
## en-GB: rows that leave out their last blank cells
Date,Description,Amount,Reference,Note => header
14/03/2031,LUMO,-4.20 => 2031-03-14|LUMO|-4.20||
15/03/2031,VELORA,100.00,INV-1001 => 2031-03-15|VELORA|100.00|INV-1001|
16/03/2031,LUMO,-1.10 => 2031-03-16|LUMO|-1.10||
17/03/2031,VELORA,20.00,INV-1002,late => 2031-03-17|VELORA|20.00|INV-1002|late
## en-CA: a notice, gaps and dates without marks
Following data is valid as of 20310331180211 (Year/Month/Day/Hour/Minute/Second)


Card,Transaction Type,Date Posted, Transaction Amount,Description => header


'5000000000000001',DEBIT,20310314,-12.5,[PR]LUMO => '5000000000000001'|DEBIT|2031-03-14|-12.5|[PR]LUMO
'5000000000000001',CREDIT,20310315,900.0,[DN]PAY => '5000000000000001'|CREDIT|2031-03-15|900.0|[DN]PAY
## en-AU: no header, and signed amounts
14/03/2031,"-12.50","LUMO SYDNEY","+987.50" => 2031-03-14|-12.50|LUMO SYDNEY|987.50
02/03/2031,"+1000.00","Salary","+1000.00" => 2031-03-02|1000.00|Salary|1000.00
## en-NZ: titles of one cell, and a gap under the header
Created date / time : 31 March 2031 / 18:02:11
From date 20310301
Ledger Balance : 987.50 as of 20310331
Date,Unique Id,Tran Type,Payee,Amount => header

2031/03/02,2031030201,D/C,"PAY",1000.00 => 2031-03-02|2031030201|D/C|PAY|1000.00
2031/03/14,2031031401,EFTPOS,"LUMO",-12.50 => 2031-03-14|2031031401|EFTPOS|LUMO|-12.50
## en-IN: rules of stars, lakhs, and a summary below
Account Name :,A KUMAR,,,
********,********,********,********,********
Date,Narration,Chq./Ref.No.,Amount,Closing Balance => header
********,********,********,********,********
14/03/31,UPI-LUMO,0000300000000001,450.00 Dr,"1,24,550.00" => 2031-03-14|UPI-LUMO|0000300000000001|-450.00|124550.00
28/03/31,NEFT-PAY,N0001,"75,000.00 Cr","1,99,550.00" => 2031-03-28|NEFT-PAY|N0001|75000.00|199550.00

********,********,********,********,********
STATEMENT SUMMARY :-,,,,
Opening Balance,,Debits,Credits,Closing Bal
"1,25,000.00",,450.00,"75,000.00","1,99,550.00"
## fr-FR: a line about the account, in place of a header
"Compte de chèques";"Compte";****0000;31/03/2031;;1 204,10
14/03/2031;PAIEMENT CB;LUMO;-12,50 => 2031-03-14|PAIEMENT CB|LUMO|-12.50
02/03/2031;VIREMENT;VELORA;1 100,00 => 2031-03-02|VIREMENT|VELORA|1100.00
01/03/2031;PRELEVEMENT;EAU;-30,00 => 2031-03-01|PRELEVEMENT|EAU|-30.00
## fr-FR: titles nearly as wide as the table
Numéro Compte   ;0000000A000
Date            ;31/03/2031
Solde (EUROS)   ;1204,10

Date;Libellé;Montant(EUROS) => header
14/03/2031;"ACHAT CB LUMO";-12,50 => 2031-03-14|ACHAT CB LUMO|-12.50
02/03/2031;"VIREMENT";1100,00 => 2031-03-02|VIREMENT|1100.00
## fr-FR: balances first and last among the rows
Code de la banque : 00000;Date de début : 01/03/2031;;;
Solde en fin de période;;;1204,10;
Date;Libellé;Débit;Crédit; => header
14/03/31;CB LUMO;-12,50;; => 2031-03-14|CB LUMO|-12.50|~
02/03/31;VIR VELORA;;+1100,00; => 2031-03-02|VIR VELORA|~|1100.00
Solde en début de période;;;116,60;
## fr-FR: a series under its description
"Libellé";"Indice des prix";"Codes"
"idBank";"000000001";""
"Dernière mise à jour";"14/03/2031 08:45";""
"Période";"Valeur";"Statut" => header
"2031-02";"121.4";"P" => 2031-02|121.4|P
"2031-01";"120.95";"A" => 2031-01|120.95|A
## es-ES: an empty first column, and euros
;Movimientos;;;
;Fecha de informe: 31/03/2031;;;
;;;;
;F.Valor;Concepto;Importe;Disponible => header
;14/03/2031;Lumo;-12,50EUR;1.087,50EUR => |2031-03-14|Lumo|-12.50|1087.50
;02/03/2031;Nómina;+1.100,00EUR;1.100,00EUR => |2031-03-02|Nómina|1100.00|1100.00
## es-ES: rows that are named Total
Sexo;Periodo;Total => header
Total;2030;48.100.250 => Total|2030|48100250
Mujeres;2030;24.500.100 => Mujeres|2030|24500100
Mujeres;2029;.. => Mujeres|2029|~
Total;2029;47.900.000 => Total|2029|47900000
## it-IT: an opening and a closing balance without dates
Data;Valuta;Descrizione;Entrate;Uscite => header
;;Saldo iniziale;116,60;
02/03/2031;02/03/2031;Stipendio;1.100,00; => 2031-03-02|2031-03-02|Stipendio|1100.00|~
14/03/2031;13/03/2031;Lumo;;-12,50 => 2031-03-14|2031-03-13|Lumo|~|-12.50
;;Saldo finale;1.204,10;
## pt-BR: balances as dated rows
"Data","Histórico","Número do documento","Valor", => header
"28/02/2031","Saldo Anterior","0","116.60", => 2031-02-28|Saldo Anterior|0|116.60
"14/03/2031","Pix - Enviado","31401","-12.50", => 2031-03-14|Pix - Enviado|31401|-12.50
"31/03/2031","S A L D O","0","104.10", => 2031-03-31|S A L D O|0|104.10
## nl-NL: tabs, no header, and commas in every amount
100020003	EUR	20310314	1100,00	1087,50	-12,50	BEA Lumo,PAS001 => 100020003|EUR|2031-03-14|1100.00|1087.50|-12.50|BEA Lumo,PAS001
100020003	EUR	20310315	1087,50	1080,00	-7,50	BEA Velora,PAS001 => 100020003|EUR|2031-03-15|1087.50|1080.00|-7.50|BEA Velora,PAS001
## sv-SE: a title with a star, and a declared delimiter
sep=,
* Transaktioner Period 2031-03-01 – 2031-03-31 Skapad 2031-03-31 18:02 CET
Radnummer,Clearingnummer,Bokföringsdag,Beskrivning,Belopp => header
1,80000,2031-03-14,"LUMO",-12.50 => 1|80000|2031-03-14|LUMO|-12.50
2,80000,2031-03-02,"Lön",21000.00 => 2|80000|2031-03-02|Lön|21000.00
## nb-NO: totals under names of their own
Utført dato;Beskrivelse;Beløp inn;Beløp ut;Status => header
14.03.2031;Lumo;;-12,50;Bokført => 2031-03-14|Lumo|~|-12.50|Bokført
02.03.2031;Lønn;21 000,00;;Bokført => 2031-03-02|Lønn|21000.00|~|Bokført
;;;;
Total beløp inn på konto:;;21 000,00 NOK;;
Saldo pr. 31.03.2031:;;20 987,50 NOK;;
## fi-FI: a blank line after every row
Tilinumero	FI00 1111 2222 3333 44

Kirjauspäivä	Määrä	Saaja	Viite	 => header

2.3.2031	2100,00	Velora Oy		 => 2031-03-02|2100.00|Velora Oy|

14.3.2031	-12,50	Lumo	00123	 => 2031-03-14|-12.50|Lumo|00123

15.3.2031	-3,00			 => 2031-03-15|-3.00||
## pl-PL: a closing balance at the right, and a notice
#Data operacji;#Opis;#Tytuł;#Kwota;#Saldo po operacji; => header
2031-03-02;PRZELEW;"PENSJA";4 100,00;4 216,60; => 2031-03-02|PRZELEW|PENSJA|4100.00|4216.60
2031-03-14;ZAKUP;"LUMO";-12,50;4 204,10; => 2031-03-14|ZAKUP|LUMO|-12.50|4204.10


;;;#Saldo końcowe;4 204,10 PLN;

Niniejszy dokument nie wymaga podpisu.
## cs-CZ: pairs of a name and a value above
"accountId";"2000000001"
"openingBalance";"116,60"
"dateStart";"01.03.2031"

"ID pohybu";"Datum";"Objem";"Protiúčet";"KS" => header
"26000000001";"02.03.2031";"21000";"19-1000200030/0100";"0308" => 26000000001|2031-03-02|21000|19-1000200030/0100|0308
"26000000002";"14.03.2031";"-12,5";"";"" => 26000000002|2031-03-14|-12.5||
## lt-LT: the first and last rows are balances with every cell filled
"Sąskaita","","Data","Paaiškinimai","Suma","D/K", => header
"LT001","10","2031-03-01","Likutis pradžiai","116.60","K", => LT001|10|2031-03-01|Likutis pradžiai|116.60|K
"LT001","20","2031-03-14","Lumo","12.50","D", => LT001|20|2031-03-14|Lumo|12.50|D
"LT001","86","2031-03-31","Likutis pabaigai","104.10","K", => LT001|86|2031-03-31|Likutis pabaigai|104.10|K
## ru-RU: a total for each day
Дата;Описание;Сумма => header
14.03.2031 09:04;Лумо;-1 250,00 ₽ => 2031-03-14T09:04|Лумо|-1250.00
14.03.2031 19:30;Велора;-80,00 ₽ => 2031-03-14T19:30|Велора|-80.00
Итого за день;;-1 330,00 ₽
15.03.2031 10:00;Зарплата;90 000,00 ₽ => 2031-03-15T10:00|Зарплата|90000.00
Итого за день;;90 000,00 ₽
## tr-TR: units under the names
Tarih;Açıklama;Tutar;Oran => header
;;TL;%
14.03.2031;Lumo;-1.250,00;4,5 => 2031-03-14|Lumo|-1250.00|4.5
15.03.2031;Maaş;30.000,00;0 => 2031-03-15|Maaş|30000.00|0
## ja-JP: a card's holder first, and an unnamed total last
見本　太郎　様,0000-00**-****-****,見本カード
2031/03/02,ルモ商店,1250,１,１,1250, => 2031-03-02|ルモ商店|1250|1|1|1250
2031/03/14,ベロラ,800,１,１,800, => 2031-03-14|ベロラ|800|1|1|800
,,,,,2050,
## zh-CN: notes, a rule, and slashes for nothing
示例支付账单明细,,,,
共2笔记录,,,,
收入：1笔 100.00元,,,,
,,,,
----------明细列表----------,,,,
交易时间,交易对方,金额(元),交易单号,备注 => header
2031-03-14 09:04:11,示例商店,¥12.50,4200000000203103140000000001,"/" => 2031-03-14T09:04:11|示例商店|12.50|4200000000203103140000000001|/
2031-03-15 19:30:00,虚构餐厅,¥100.00,4200000000203103150000000002,"/" => 2031-03-15T19:30:00|虚构餐厅|100.00|4200000000203103150000000002|/
## ko-KR: a total whose first cell is a word
거래일시,적요,출금액,입금액,잔액 => header
2031.03.14 09:04:11,루모,"12,500",0,"987,500" => 2031-03-14T09:04:11|루모|12500|0|987500
2031.03.15 19:30:00,급여,0,"2,000,000","2,987,500" => 2031-03-15T19:30:00|급여|0|2000000|2987500
합계,,"12,500","2,000,000",
## id-ID: a pending entry last
Tanggal,Keterangan,Jumlah => header
14/03/2031,LUMO,"Rp 12.500,00" => 2031-03-14|LUMO|12500.00
15/03/2031,GAJI,"Rp 9.000.000,00" => 2031-03-15|GAJI|9000000.00
-,VELORA,"Rp 4.000,00" => ~|VELORA|4000.00
`;
