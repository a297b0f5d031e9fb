//! Texts in columns.

use semlab_core::text::visible;

/// Columns go on to a new row where they would pass this. A single wider one is never cut.
const PAGE_WIDTH: usize = 120;
const GAP: &str = " │ ";
/// A longer footer is cut short.
const WIDEST_FOOTER: usize = 40;

pub(super) struct Column<'a> {
    pub(super) title: String,
    pub(super) text: &'a str,
    pub(super) footer: String,
}

impl Column<'_> {
    fn width(&self) -> usize {
        let footer = self.footer.chars().count().min(WIDEST_FOOTER);
        self.text.lines().chain([self.title.as_str()]).map(|line| line.chars().count()).fold(footer, usize::max)
    }

    /// The lines, with room for `height` lines of text, all of one width.
    fn cells(&self, height: usize) -> Vec<String> {
        let width = self.width();
        let rule = "─".repeat(width);
        let footer = match self.footer.chars().count() > width {
            true => self.footer.chars().take(width - 1).chain(['…']).collect(),
            false => self.footer.clone(),
        };
        let text = self.text.lines().chain(std::iter::repeat("")).take(height);
        let lines = [self.title.as_str(), &rule].into_iter().chain(text).chain([rule.as_str(), &footer]);
        lines.map(|line| format!("{:width$}", visible(line))).collect()
    }
}

/// `columns` next to each other, in as few rows as fit the page.
pub(super) fn side_by_side(columns: &[Column]) -> String {
    let mut rows = Vec::new();
    let mut rest = columns;
    while !rest.is_empty() {
        let fits = |count: &usize| {
            rest[..*count].iter().map(Column::width).sum::<usize>() + (count - 1) * GAP.chars().count() <= PAGE_WIDTH
        };
        let (row, later) = rest.split_at((2..=rest.len()).take_while(fits).last().unwrap_or(1));
        rows.push(join(row));
        rest = later;
    }
    rows.join("\n")
}

fn join(row: &[Column]) -> String {
    let height = row.iter().map(|column| column.text.lines().count()).max().unwrap_or(0);
    let columns: Vec<_> = row.iter().map(|column| column.cells(height)).collect();
    let line = |index: usize| columns.iter().map(|cells| cells[index].as_str()).collect::<Vec<_>>().join(GAP);
    (0..columns[0].len()).map(|index| line(index).trim_end().to_owned() + "\n").collect()
}

#[cfg(test)]
mod tests {
    use super::*;

    fn column<'a>(title: &str, text: &'a str) -> Column<'a> {
        Column { title: title.to_owned(), text, footer: "1".to_owned() }
    }

    #[test]
    fn columns_of_different_heights_line_up() {
        let shown = side_by_side(&[column("a", "xy\nz"), column("b", "w")]);
        assert_eq!(shown, "a  │ b\n── │ ─\nxy │ w\nz  │\n── │ ─\n1  │ 1\n");
    }

    #[test]
    fn a_column_wider_than_the_page_stands_alone_and_whole() {
        let wide = "x".repeat(PAGE_WIDTH + 1);
        let shown = side_by_side(&[column("a", "y"), column("b", &wide)]);
        assert!(shown.lines().any(|line| line == wide) && !shown.contains(GAP), "{shown}");
    }
}
