"""The socket, on loopback only."""

import logging
import os
import secrets
import socket
from collections.abc import Callable
from pathlib import Path

from waitress.server import create_server

from gearreport.case import limits
from gearreport.common.errors import MachineError
from gearreport.common.language import Text
from gearreport.editor.app import create_app
from gearreport.editor.folder import Folder
from gearreport.editor.guard import LOOPBACK

NO_PORT = Text(
    "не удалось открыть порт {port}: {why}. Укажите другой ключом --port или не указывайте никакого",
    "cannot listen on port {port}: {why}. Give another with --port, or give none",
)


def listen(file: Path | None, port: int) -> tuple[str, Callable[[], None]]:
    """The page's address, and the call that serves it until Ctrl-C."""
    folder, token = Folder.of(file), secrets.token_urlsafe(24)
    folder.first()  # a file that cannot be opened is refused in the terminal
    try:
        listener = socket.create_server((LOOPBACK, port))
    except OSError as error:
        raise MachineError(NO_PORT.format(port=port, why=os.strerror(error.errno or 0))) from None
    port = listener.getsockname()[1]
    logging.getLogger("waitress.queue").setLevel(logging.ERROR)  # waiting for a thread is no news here
    server = create_server(
        create_app(folder, token, port), sockets=[listener], threads=6, max_request_body_size=limits.NOTE_BYTES + 1
    )

    def serve() -> None:
        server.run()
        raise KeyboardInterrupt  # Waitress swallows it, and returns for no other reason

    return f"http://{LOOPBACK}:{port}/?token={token}", serve
