import pytest
from playwright.sync_api import expect, sync_playwright

from helpers import program

expect.set_options(timeout=30_000)


@pytest.fixture(scope="package")
def browser():
    path = program("chromium", "chromium-browser", "google-chrome")
    with sync_playwright() as playwright:
        quiet = ["--disable-background-networking", "--disable-component-update", "--disable-quic", "--disable-sync"]
        without_gpu = ["--disable-gpu", "--disable-software-rasterizer"]
        yield playwright.chromium.launch(executable_path=path, args=quiet + without_gpu)


@pytest.fixture
def context(browser, server):
    """One for each test: a clock that a test stops is stopped in its whole context."""
    with browser.new_context(
        base_url=server.url, locale="en", permissions=["clipboard-read", "clipboard-write"]
    ) as one:
        yield one


@pytest.fixture
def page(context, server):
    """Fails the test on a script error, a breach of the content policy, or a request to another host."""
    page, trouble = context.new_page(), []
    page.on("pageerror", trouble.append)
    page.on("console", lambda message: "Content Security Policy" in message.text and trouble.append(message.text))
    page.on("request", lambda sent: sent.url.startswith((server.url, "blob:", "data:")) or trouble.append(sent.url))
    yield page
    page.close()
    assert trouble == []
