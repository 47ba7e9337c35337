# The full image has the C compiler that durable-rules needs. Only the environment is kept.
FROM python:3.12-bookworm AS build
WORKDIR /source
COPY pyproject.toml requirements.lock README.md ./
COPY rules rules
COPY examples examples
COPY engine engine
COPY api api
COPY worker worker
RUN python -m venv /opt/joistcheck \
    && /opt/joistcheck/bin/pip install --no-cache-dir --constraint requirements.lock \
        ".[drawings,erection,ifc,postgres]"

FROM python:3.12-slim-bookworm
# PDF reports take their fonts from the system, for marks and names in any script.
RUN apt-get update \
    && apt-get install --yes --no-install-recommends fonts-noto-core fonts-noto-cjk \
    && rm -rf /var/lib/apt/lists/* \
    && useradd --uid 10001 --create-home joistcheck \
    && install --directory --owner joistcheck /data
COPY --from=build /opt/joistcheck /opt/joistcheck
ENV PATH=/opt/joistcheck/bin:$PATH JOISTCHECK_DATA=/data
USER 10001
WORKDIR /data
EXPOSE 8000
CMD ["joistcheck", "serve", "--host", "0.0.0.0", "--port", "8000"]
