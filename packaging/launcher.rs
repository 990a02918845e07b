//! The program as it is started by a double click on Windows. `panel-trainer` itself keeps its
//! console, so that its commands print. The library knows this program by its name, and shows its errors in a dialog.
#![windows_subsystem = "windows"]

fn main() -> std::process::ExitCode {
    panel_trainer::main()
}
