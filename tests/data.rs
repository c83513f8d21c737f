//! CSV as people have it. Each spelling of one small series must give the same times and values.

use crate::support::{self, Folder, Output};

/// Three rows lie on the line 1000.5 + 100 t, and the last is 6 above it, so the RMSE is √(36/4) = 3.
const PLAIN: &str =
    "date,cases\n2020-02-26,1000.5\n2020-02-28,1200.5\n2020-03-02,1500.5\n2020-03-17,3006.5\n";

fn check(csv: impl AsRef<[u8]>, keys: &str) -> Output {
    let folder = Folder::chapter(&format!(
        "data:\n  d: {{file: _data/d.csv, time: date, value: cases, {keys}}}\n\
         content:\n  - claim: c\n    holds: rmse(1000.5 + 100*t, d) ~ 3.00000000\n"
    ));
    folder.write("chapters/_data/d.csv", csv);
    folder.check()
}

#[track_caller]
fn is_read(csv: impl AsRef<[u8]>, keys: &str) {
    let output = check(csv, keys).exits(0);
    assert!(!output.stderr.contains("warning"), "{}", output.stderr);
}

fn with_dates(dates: [&str; 4]) -> String {
    let plain = ["2020-02-26", "2020-02-28", "2020-03-02", "2020-03-17"];
    plain.iter().zip(dates).fold(PLAIN.into(), |csv: String, (old, new)| csv.replace(old, new))
}

#[test]
fn the_check_notices_a_wrong_value_a_wrong_day_and_a_lost_row() {
    is_read(PLAIN, "");
    for (old, new) in [("1200.5", "1200"), ("03-02", "03-03"), ("2020-02-28,1200.5\n", "")] {
        check(PLAIN.replace(old, new), "").exits(1);
    }
}

#[test]
fn delimiters_and_line_ends() {
    for delimiter in [";", "\t", "|", "   ", ", ", " ; "] {
        is_read(PLAIN.replace(',', delimiter), "");
    }
    for end in ["\r\n", "\r", ",\n", "\n\n", "\n,\n", "\n  \n"] {
        is_read(PLAIN.replace('\n', end), "");
    }
    is_read(PLAIN.trim_end(), "");
    is_read(PLAIN.replace(',', "~"), "delimiter: '~'");
}

#[test]
fn decimal_commas_and_thousands_separators() {
    let grouped = |separator: &str, mark: &str| {
        let rows = PLAIN
            .lines()
            .skip(1)
            .map(|row| format!("{};{}{separator}{}{mark}5\n", &row[..10], &row[11..12], &row[12..15]));
        rows.fold("date;cases\n".to_owned(), |csv, row| csv + &row)
    };
    for (separator, mark) in [("", ","), (".", ","), (",", "."), (" ", ","), ("\u{202f}", ","), ("'", ".")] {
        is_read(grouped(separator, mark), "");
    }
    is_read(grouped(",", ".").replace(';', ", \"").replace('\n', "\"\n"), "");
}

#[test]
fn decimal_settles_an_ambiguous_file_and_so_does_another_column() {
    let check = |csv: &str, keys: &str, value: &str| {
        let chapter = format!(
            "data: {{d: {{file: d.csv, time: t, value: y, {keys}}}}}\ncontent: [{{claim: c, holds: 'rmse(0, d) ~ {value}'}}]"
        );
        Folder::with(&[(support::CHAPTER, &chapter), ("chapters/d.csv", csv)]).check()
    };
    check("t;y\n1;1.234\n", "", "1234").exits(2).complains("`decimal: comma`");
    check("t;y\n1;1.234\n", "decimal: comma", "1234").exits(0);
    check("t;y\n1;1.234\n", "decimal: point", "1.234").exits(0);
    check("t;y;rate\n1;1.234;0,5\n", "", "1234").exits(0);
    check("t,y\n1,1.234\n", "", "1.234").exits(0);
}

#[test]
fn encodings() {
    let csv = PLAIN.replace('\n', ",São Paulo\n").replacen("São Paulo", "Região", 1);
    let keys = "where: {Região: São Paulo}";
    let utf16 =
        |text: &str, bytes: fn(u16) -> [u8; 2]| text.encode_utf16().flat_map(bytes).collect::<Vec<u8>>();
    is_read(format!("\u{feff}{csv}"), keys);
    is_read(csv.replace('ã', "a\u{303}"), keys);
    is_read(utf16(&format!("\u{feff}{csv}"), u16::to_le_bytes), keys);
    is_read(utf16(&format!("\u{feff}{csv}"), u16::to_be_bytes), keys);
    is_read(utf16(&csv, u16::to_le_bytes), keys);
    is_read(csv.chars().map(|c| c as u8).collect::<Vec<u8>>(), keys);
    // In Windows-1250, the byte of Windows-1252's ã is ă.
    is_read(
        csv.chars().map(|c| c as u8).collect::<Vec<u8>>(),
        "where: {Regiăo: Săo Paulo}, encoding: windows-1250",
    );
}

#[test]
fn titles_comments_and_headers_in_another_case() {
    for top in [
        "Cases by date, weekly\n\n",
        "sep=,\n",
        "# date cases\n",
        "\"Table 1\nCases\",\nSource:,a ministry\n",
    ] {
        is_read(format!("{top}{PLAIN}"), "");
    }
    for header in ["DATE,Cases", " date , cases ", "\"date\",\"cases\"", "Date,Cases (n)", "# date,cases"] {
        is_read(PLAIN.replace("date,cases", header), "");
    }
    is_read(format!("{PLAIN}# The end.\n"), "");
}

#[test]
fn dates_in_either_order() {
    for dates in [
        ["26/02/2020", "28/02/2020", "02/03/2020", "17/03/2020"],
        ["2/26/20", "2/28/20", "3/2/20", "3/17/20"],
        ["26.02.2020", "28.02.2020", "02.03.2020", "17.03.2020"],
        ["26-Feb-20", "28 February 2020", "\"Mar 2, 2020\"", "2020/03/17 00:00"],
        ["20200226", "20200228", "20200302", "20200317"],
    ] {
        is_read(with_dates(dates), "start: 2020-02-26");
    }
}

#[test]
fn dates_settles_an_ambiguous_file() {
    // 2020 is a leap year, so these lie 0, 2, 5 and 11 days after 28 February.
    let csv = "date,cases\n01/03/2020,1200.5\n04/03/2020,1500.5\n10/03/2020,2100.5\n11/03/2020,2206.5\n";
    check(csv, "start: 2020-02-28").exits(2).complains("`dates: day-first`");
    is_read(csv, "start: 2020-02-28, dates: day-first");
    check(csv, "start: 2020-02-28, dates: month-first").exits(1);
    is_read(format!("{csv}13/03/2020,0\n"), "start: 2020-02-28, end: 2020-03-11");
}

#[test]
fn start_end_and_where_pick_the_rows_in_any_order() {
    let rows: Vec<String> =
        PLAIN.lines().skip(1).map(|row| format!("{row},Brazil\n{row}9,Chile\n")).collect();
    let csv = format!(
        "date,cases,country\n2020-03-18,7,Brazil\n{}2020-02-25,7,Brazil\n",
        rows.into_iter().rev().collect::<String>()
    );
    is_read(csv, "start: 2020-02-26, end: 2020-03-17, where: {Country: brazil}");
}

#[test]
fn numbers_are_times_as_they_stand() {
    is_read(with_dates(["0", "2", "5", "20"]), "");
    is_read(with_dates(["0", "2", "5", "20"]) + "-3,7\n21,7\n", "start: -1, end: 20");
}

#[test]
fn rows_that_are_left_out_are_counted_on_the_page() {
    let chapter = "data: {d: {file: d.csv, time: t, value: y, start: 1}}\n\
        fits: {line: {data: d, observe: k*t, vary: 0 <= k <= 5}}\ncontent: [fit: line]";
    let folder = Folder::with(&[
        (support::CHAPTER, chapter),
        ("chapters/d.csv", "t,y\n0,0\n1,2\n2,\n3,6.1\n4,\n5,10\n"),
    ]);
    folder.build().exits(0).complains("d.csv:4:1").complains("2 rows with an empty cell");
    let page = folder.read("book/markdown/a.md");
    assert!(page.contains("1 row before the start") && page.contains("2 rows with an empty cell"), "{page}");
}

#[test]
fn a_year_of_two_digits_is_never_guessed() {
    let year_first = with_dates(["20-02-26", "20-02-28", "20-03-02", "20-03-17"]);
    check(&year_first, "").exits(2).complains("`year-first`");
    is_read(&year_first, "dates: year-first");
    is_read(with_dates(["26/09/18", "28/09/18", "01/10/18", "16/10/18"]), "start: 1918-09-26");
    is_read(with_dates(["26/12/68", "28/12/68", "31/12/68", "15/01/69"]), "");
    is_read(with_dates(["26/12/99", "28/12/99", "31/12/99", "15/01/00"]), "end: 2000-01-15");
}

#[test]
fn dates_that_look_like_numbers_are_not_read_as_numbers() {
    is_read(with_dates(["20200226", "20200228", "20200302", "20200317"]), "");
    is_read(with_dates(["20200226", "20200228", "20200302", "20200317"]), "start: 20200226");
    for dates in [["26.02", "28.02", "02.03", "17.03"], ["11.2020", "12.2020", "01.2021", "02.2021"]] {
        check(with_dates(dates), "").exits(2).complains("may be dates");
    }
    is_read(with_dates(["0.00", "2.00", "5.00", "20.00"]), "");
}

#[test]
fn weeks_and_months_are_periods() {
    // The first ISO week of 2020 began on 30 December 2019, and the ninth on 24 February.
    is_read("date,cases\n2020-W09,1003.5\n2020-W10,1703.5\n", "start: 2020-02-24");
    is_read(format!("{PLAIN}2020-04-01,0\n"), "end: 2020-03");
}

#[test]
fn dates_in_both_orders_are_named() {
    let mixed = with_dates(["01/01/2020", "13/01/2020", "01/14/2020", "02/02/2020"]);
    check(mixed, "").exits(2).complains("`01/14/2020` has the month first, but `13/01/2020`");
}

#[test]
fn a_row_whose_cells_may_have_shifted_is_refused() {
    let spaced = "date cases deaths\n0 1003.5 1\n1        2\n2 1203.5 3\n";
    check(spaced, "").exits(2).complains("d.csv:3:1").complains("`NA`");
    check("date,cases,note\n0,998,\n1,1,234,\n2,999,\n", "").exits(2).complains("d.csv:3:1");
    check(b"PK\x03\x04\x14\0\0\0\0\0", "").exits(2).complains("workbook");
}

#[test]
fn a_fit_finds_a_value_far_smaller_than_its_range() {
    let rows: String = (0..20).map(|t| format!("{t},{}\n", (0.5 * f64::from(t)).exp())).collect();
    let chapter = "data: {d: {file: d.csv, time: t, value: y}}
fits:
  rate: {data: d, observe: 'exp(min(1e8*k*t, 50))', vary: 0 <= k <= 1}
  factor: {data: d, observe: c*exp(t/2), vary: -1e9 <= c <= 1e9}
content: [{claim: c, holds: [rate.k ~ 5.00000e-9, factor.c ~ 1.000000]}]";
    Folder::with(&[(support::CHAPTER, chapter), ("chapters/d.csv", &format!("t,y\n{rows}"))])
        .check()
        .exits(0);
}

#[test]
fn a_fit_that_is_worse_than_the_mean_says_so() {
    let chapter = "data: {d: {file: d.csv, time: t, value: y}}\n\
        fits: {line: {data: d, observe: k*t, vary: 0 <= k <= 50}}\ncontent: [fit: line]";
    let folder = Folder::with(&[(support::CHAPTER, chapter), ("chapters/d.csv", "t,y\n0,9\n1,8\n2,7\n")]);
    folder.check().exits(0).complains("worse than the data's own mean");
}

#[test]
fn an_accent_matches_whether_or_not_it_is_joined_to_its_letter() {
    let words = [
        ("Plzeň", "Plzen\u{30c}"),
        ("Győr", "Gyo\u{30b}r"),
        ("Việt", "Vie\u{302}\u{323}t"),
        ("한", "\u{1112}\u{1161}\u{11ab}"),
    ];
    for (joined, apart) in words {
        for (in_file, in_chapter) in [(joined, apart), (apart, joined)] {
            let rows: String =
                PLAIN.lines().skip(1).map(|row| format!("{row},{in_file}\n{row}9,Plzen\n")).collect();
            let keys = format!("where: {{{in_chapter}: {}}}", in_chapter.to_uppercase());
            is_read(format!("date,cases,{in_file}\n{rows}"), &keys);
        }
    }
}
