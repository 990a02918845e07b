//! Printing to the terminal.
//!
//! The first failure to write standard output is remembered, and `finish` gives it. So a command goes on to write
//! its files, and still cannot end as a success when what it printed was lost.

use std::io::{self, BufWriter, IsTerminal as _, Write};
use std::sync::{LazyLock, Mutex, MutexGuard};

use crate::basics::locking::lock;

/// A short report goes into a pipe in one piece, so that a reader such as `head` cannot leave in the middle of it.
const BUFFER_BYTES: usize = 64 * 1024;

/// Standard output, with the first error that it gave.
struct StandardOutput {
    writer: BufWriter<Box<dyn Write + Send>>,
    is_terminal: bool,
    failure: Option<io::Error>,
}

impl StandardOutput {
    fn lock() -> MutexGuard<'static, Self> {
        static OUTPUT: LazyLock<Mutex<StandardOutput>> = LazyLock::new(|| {
            let writer = BufWriter::with_capacity(BUFFER_BYTES, standard_output());
            Mutex::new(StandardOutput { writer, is_terminal: io::stdout().is_terminal(), failure: None })
        });
        lock(&OUTPUT)
    }

    /// Nothing is written after a failure, because output with a gap in it would mislead.
    fn attempt(&mut self, write: impl FnOnce(&mut dyn Write) -> io::Result<()>) {
        if self.failure.is_none() {
            self.failure = write(&mut self.writer).err();
        }
    }

    fn flush(&mut self) {
        self.attempt(|writer| writer.flush());
    }
}

/// On Unix this is a copy of the descriptor, because `Stdout` hides the error from one that is not open for writing.
fn standard_output() -> Box<dyn Write + Send> {
    #[cfg(unix)]
    if let Ok(copy) = std::os::fd::AsFd::as_fd(&io::stdout()).try_clone_to_owned() {
        return Box::new(std::fs::File::from(copy));
    }
    Box::new(io::stdout())
}

/// Prints a line.
pub fn print(text: &str) {
    print_bytes(format!("{text}\n").as_bytes());
}

/// Prints text that has its own line ends, such as a spreadsheet.
pub fn print_bytes(bytes: &[u8]) {
    let mut output = StandardOutput::lock();
    output.attempt(|writer| writer.write_all(bytes));
    if output.is_terminal {
        output.flush();
    }
}

/// Writes out what has been printed, for a command that goes on running.
pub fn flush() {
    StandardOutput::lock().flush();
}

/// Prints a line to standard error. A failure is ignored, because there is nowhere left to report it.
pub fn print_error(text: &str) {
    // The two streams may lead to one file, where the lines must stay in order.
    StandardOutput::lock().flush();
    _ = writeln!(io::stderr(), "{text}");
}

/// Prints the help or the version, which the parser of the command line colours if it goes to a terminal.
pub fn print_help(help: &clap::Error) {
    match io::stdout().is_terminal() {
        true => StandardOutput::lock().attempt(|_| help.print()),
        false => print_bytes(help.to_string().as_bytes()),
    }
}

/// Writes whatever is still held back. The error is the first that standard output gave.
pub fn finish() -> io::Result<()> {
    let mut output = StandardOutput::lock();
    output.flush();
    output.failure.as_ref().map_or(Ok(()), |error| Err(io::Error::new(error.kind(), error.to_string())))
}

/// Prints lines in columns. Control characters become spaces, so that the terminal does not obey them.
pub fn print_table(lines: &[Vec<String>]) {
    const WIDEST_COLUMN: usize = 40;
    let width =
        |column: usize| lines.iter().map(|line| line[column].chars().count()).max().unwrap_or(0).min(WIDEST_COLUMN);
    let widths: Vec<usize> = (0..lines.first().map_or(0, Vec::len)).map(width).collect();
    for line in lines {
        let cells: Vec<String> = line.iter().zip(&widths).map(|(cell, &width)| format!("{cell:width$}")).collect();
        print(cells.join("  ").replace(char::is_control, " ").trim_end());
    }
}
