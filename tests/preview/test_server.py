import re
import signal
import subprocess
import sys

import pytest

from symsolve._preview import sheets
from tests.cli.running import symsolve
from tests.preview.serving import ROD, get, previewing, save

SVG = '<svg xmlns="http://www.w3.org/2000/svg" width="{}" height="10"/>'


@pytest.fixture
def file(tmp_path):
    return save(tmp_path / "rod.yaml", ROD)


@pytest.fixture
def port(file):
    with previewing(file) as server:
        assert server.server_address[0] == "127.0.0.1"
        yield server.server_address[1]


def body(port, target="/"):
    return get(port, target)[1].partition("<body>")[2]


@pytest.mark.parametrize("target", ["/rod.yaml", "/../rod.yaml", "/favicon.ico", "/?kind=x", "/?variant=-1"])
def test_nothing_but_the_sheet_is_served(port, target):
    response, text = get(port, target)
    assert response.status == 404
    assert "Tirant" not in text


def test_only_its_own_host_is_answered(port):
    for host in ("other.example", f"other.example:{port}", f"localhost.other.example:{port}", "localhost:1", ""):
        response, text = get(port, headers={"Host": host})
        assert (response.status, "Tirant" in text) == (403, False)
    assert get(port, headers={"Host": f"localhost:{port}"})[0].status == 200
    assert get(port, method="POST")[0].status == 501


def test_an_unchanged_sheet_is_not_sent_again(port, file):
    known = {"If-None-Match": get(port)[0].headers["ETag"]}
    assert get(port, headers=known)[0].status == 304
    file.write_text(ROD.replace("96", "48"), encoding="utf-8")
    response, text = get(port, headers=known)
    assert (response.status, "<mn>250</mn>" in text) == (200, True)


@pytest.mark.parametrize("mistake", ["96 mm² : x", "96 mmm", "0 mm²"])
def test_every_view_keeps_the_last_good_sheet_under_a_mistake(port, file, mistake):
    get(port)
    save(file, ROD.replace("96 mm²", mistake))
    solution, statement = body(port), body(port, "/?kind=statement")
    assert all('role="alert"' in page and "Un tirant" in page for page in (solution, statement))
    assert ("<mn>125</mn>" in solution, "<mn>125</mn>" in statement) == (True, False)


def test_a_file_that_starts_wrong_or_goes_missing_recovers(port, file):
    save(file, "title: [")
    assert 'role="alert"' in body(port)
    file.unlink()
    assert 'role="alert"' in body(port)
    save(file, ROD)
    assert 'role="alert"' not in body(port)


def test_the_exercises_and_pictures_of_an_exam_are_watched(file, monkeypatch):
    monkeypatch.setattr(sheets, "_RETRY_SECONDS", 0)
    save(file, ROD + "images: [plan.svg]\n")
    with previewing(save(file.with_name("exam.yaml"), "title: DS\nexercises: [rod.yaml]\n")) as server:
        port = server.server_address[1]
        assert "plan.svg" in body(port).partition('role="alert"')[2]
        pictures = set()
        for width in (10, 20):
            save(file.with_name("plan.svg"), SVG.format(width))
            pictures.update(re.findall('<img src="([^"]+)"', body(port)))
        assert len(pictures) == 2
        save(file, ROD.replace("96", "48"))
        assert "<mn>250</mn>" in body(port)


def test_templates_are_watched_and_their_mistakes_shown(file, tmp_path):
    (tmp_path / "html").mkdir()
    header = save(tmp_path / "html" / "header.html.j2", "<h1>École</h1>")
    with previewing(file, tmp_path) as server:
        port = server.server_address[1]
        assert "<h1>École</h1>" in body(port)
        save(header, "\n{{ nothing }}")
        page = body(port)
        assert "header.html.j2, ligne 2" in page
        assert "<h1>École</h1>" in page


def test_a_fault_of_ours_is_shown_and_the_preview_goes_on(port, file, monkeypatch):
    with monkeypatch.context() as patch:
        patch.setattr(sheets, "solve_all", lambda source: 1 / 0)
        assert "ZeroDivisionError" in body(port)
    save(file, ROD)
    assert "<mn>125</mn>" in body(port)


def test_a_busy_port_and_a_missing_file_are_refused(port, file):
    busy = symsolve("preview", file, "--port", port, "--no-browser")
    assert (busy.status, f"Le port {port}" in busy.err) == (2, True)
    assert symsolve("preview", file.with_name("absent.yaml"), "--no-browser").status == 2


@pytest.mark.skipif(sys.platform == "win32", reason="Ctrl-C cannot be sent to one process")
def test_the_command_tells_its_address_and_ends_on_ctrl_c(file):
    command = [sys.executable, "-m", "symsolve", "preview", file, "--no-browser", "--set", "S=48 mm²"]
    options = {"stdout": subprocess.PIPE, "stderr": subprocess.STDOUT, "text": True}
    # A shell leaves Ctrl-C ignored in what it runs in the background.
    with subprocess.Popen(
        command, preexec_fn=lambda: signal.signal(signal.SIGINT, signal.SIG_DFL), **options
    ) as process:
        try:
            port = int(re.search(r"127\.0\.0\.1:(\d+)", process.stdout.readline())[1])
            assert "<mn>250</mn>" in body(port)
            process.send_signal(signal.SIGINT)
            assert process.wait(30) == 0
            assert "Traceback" not in process.stdout.read()
        finally:
            process.kill()
