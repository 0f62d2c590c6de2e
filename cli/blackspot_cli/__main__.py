from blackspot_cli.main import run

run()
