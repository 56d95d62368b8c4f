"""Progress and warnings, which go to standard error."""

import re
from typing import TYPE_CHECKING

from rich.console import Console
from rich.text import Text

if TYPE_CHECKING:
    from rich.progress import Progress

_CONTROL_CHARACTERS = re.compile(r"[\x00-\x08\x0b-\x1f\x7f-\x9f]")


def plain(text: str, style: str = "") -> Text:
    """Text that may come from a user's file: it is neither markup nor a terminal's escape code."""
    return Text(_CONTROL_CHARACTERS.sub(" ", text), style=style)


def tell(message: str, style: str = "") -> None:
    end_progress()
    Console(stderr=True).print(plain(message, style), soft_wrap=True)


def warn(message: str) -> None:
    tell(f"Note: {message}", style="yellow")


class _Steps:
    """A live bar on a terminal; one line for each step in a log."""

    def __init__(self) -> None:
        self.step: str | None = None
        self.bar: Progress | None = None

    def show(self, step: str, done: int | None = None, total: int | None = None) -> None:
        if step != self.step:
            self.end()
            self.step = step
            self._begin(step)
        if self.bar:
            self.bar.update(self.bar.task_ids[0], completed=done, total=total)

    def _begin(self, step: str) -> None:
        console = Console(stderr=True)
        if not console.is_terminal:
            console.print(plain(f"{step} ..."), soft_wrap=True)
            return
        from rich.progress import BarColumn, Progress, TextColumn, TimeElapsedColumn

        columns = (TextColumn("{task.description}", markup=False), BarColumn(), TimeElapsedColumn())
        self.bar = Progress(*columns, console=console, transient=True, redirect_stdout=False)
        self.bar.add_task(step, total=None)
        self.bar.start()

    def end(self) -> None:
        if self.bar:
            self.bar.stop()
        self.step = self.bar = None


_steps = _Steps()
progress = _steps.show
end_progress = _steps.end
