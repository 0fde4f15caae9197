"""`actulint serve`."""

from pathlib import Path

import click

from checker.cli.shared import PATH, rules_option, show, template_option


@click.command(short_help="Review valuations in your browser.")
@click.argument("folder", type=PATH)
@click.option(
    "--port",
    type=click.IntRange(0, 65535),
    default=0,
    help="The port to use. By default, or with 0, a free one.",
)
@click.option("--no-browser", is_flag=True, help="Print the address, and do not open it.")
@rules_option
@click.option("--market", type=PATH, help="Your own file of bond yields, for every review.")
@click.option(
    "--basis", type=PATH, help="The reviewer's basis for every review: your own assumptions and materiality."
)
@template_option
def serve(
    folder: Path,
    port: int,
    no_browser: bool,
    house: tuple[Path, ...],
    market: Path | None,
    basis: Path | None,
    template: Path | None,
) -> None:
    """Open a page, on this computer alone, for the reviews that are kept in FOLDER.

    FOLDER is made if it is not there. The address that is printed holds a secret, which is new each time.
    """
    from checker.checking.pipeline import Options
    from checker.web.server import Server

    with Server(folder, port, Options(rules=house, market=market, basis=basis), template) as server:
        show(f"{server.address}\n")
        click.echo("Keep this window open while you work. Close it, or press Ctrl+C, to stop.", err=True)
        if not no_browser:
            server.open_browser()
        server.run()
