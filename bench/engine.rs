fn main() -> Result<(), Box<dyn std::error::Error>> {
    panel_trainer::benchmark()
}
