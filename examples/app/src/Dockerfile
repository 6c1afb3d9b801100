FROM python:3.13-alpine
RUN pip install --no-cache-dir gunicorn psycopg2-binary
WORKDIR /app
COPY app.py .
CMD ["gunicorn", "--bind", ":8000", "--threads", "4", "app:app"]
