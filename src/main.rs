fn main() -> std::process::ExitCode {
    panel_trainer::main()
}
