import pytest


@pytest.fixture
def upload(client):
    def post(content, accept="*/*", **query):
        data = content.encode() if isinstance(content, str) else content
        return client.post(
            "/v1/validate/file", data=data, query_string=query, headers={"Accept": accept}, buffered=True
        )

    return post


@pytest.fixture
def read(upload):
    """The row number and the text of each code that was checked."""

    def rows(content, **query):
        response = upload(content, **query)
        assert response.status_code == 200, response.text
        return [(result["row"], result["input"]) for result in response.json["results"]]

    return rows


@pytest.fixture
def findings(upload):
    """Each result as its cell, its verdict and its rules: "B4 invalid suffix-order"."""

    def cells(content, **query):
        response = upload(content, **query)
        assert response.status_code == 200, response.text
        return [
            " ".join(
                [f"{one['column']}{one['row']}", one["verdict"], *(f["rule"] for f in one["errors"] + one["notices"])]
            )
            for one in response.json["results"]
        ]

    return cells


@pytest.fixture
def refusal(upload):
    def detail(content, status=422, **query):
        response = upload(content, **query)
        assert (response.status_code, response.mimetype) == (status, "application/problem+json")
        return response.json["detail"]

    return detail
