//! As much of HTTP/1.1 as a browser needs to read pages.

use std::io::{self, BufRead, BufReader, Read, Write};
use std::net::{Shutdown, TcpListener, TcpStream};
use std::sync::Arc;
use std::thread;
use std::time::Duration;

/// Generous, since a browser sends every cookie that any program on `localhost` has set.
const MAX_HEAD_BYTES: u64 = 64 << 10;
/// Several times what a browser sends.
const MAX_HEADERS: usize = 100;
/// A silent connection gives its thread back after this long. A browser then opens another.
const IDLE_TIME: Duration = Duration::from_secs(60);
/// How much of a request that we do not read is taken in before closing.
const MAX_DISCARDED_BYTES: u64 = 1 << 20;
/// Accepting fails while no file handle is free, and trying again at once would spin.
const PAUSE_AFTER_FAILURE: Duration = Duration::from_millis(50);

pub struct Request {
    pub method: String,
    pub target: String,
    /// The value of each `Host` header.
    pub hosts: Vec<String>,
    /// Whether the connection ends with the reply.
    is_last: bool,
}

#[derive(Clone, Copy)]
pub enum Status {
    Ok,
    BadRequest,
    Forbidden,
    NotFound,
    MethodNotAllowed,
}

pub struct Reply {
    pub status: Status,
    pub media_type: &'static str,
    pub body: Vec<u8>,
}

/// Answers for ever. Each connection has a thread, so that one which is kept open holds up no other.
pub fn listen(listener: &TcpListener, answer: impl Fn(&Request) -> Reply + Send + Sync + 'static) {
    let answer = Arc::new(answer);
    for connection in listener.incoming() {
        let answer = answer.clone();
        // A browser that has gone away needs no answer, so the thread's error is dropped.
        let started =
            connection.and_then(|stream| thread::Builder::new().spawn(move || converse(&stream, &*answer)));
        if started.is_err() {
            thread::sleep(PAUSE_AFTER_FAILURE);
        }
    }
}

fn converse(mut stream: &TcpStream, answer: &impl Fn(&Request) -> Reply) -> io::Result<()> {
    stream.set_read_timeout(Some(IDLE_TIME))?;
    stream.set_write_timeout(Some(IDLE_TIME))?;
    stream.set_nodelay(true)?;
    let mut reader = BufReader::new(stream);
    while !reader.fill_buf()?.is_empty() {
        let Some(request) = Request::parse(&read_head(&mut reader)?) else {
            let refusal = Reply { status: Status::BadRequest, media_type: "text/plain", body: Vec::new() };
            stream.write_all(refusal.head(true).as_bytes())?;
            break;
        };
        let reply = answer(&request);
        stream.write_all(reply.head(request.is_last).as_bytes())?;
        if request.method != "HEAD" {
            stream.write_all(&reply.body)?;
        }
        if request.is_last {
            break;
        }
    }
    // Closing with bytes unread would reset the connection, which can lose the reply.
    stream.shutdown(Shutdown::Write)?;
    io::copy(&mut reader.take(MAX_DISCARDED_BYTES), &mut io::sink()).map(drop)
}

/// The lines up to the empty one that ends the headers, or as many as the limit allows.
fn read_head(reader: &mut impl BufRead) -> io::Result<Vec<u8>> {
    let mut limited = reader.take(MAX_HEAD_BYTES);
    let mut head = Vec::new();
    loop {
        let has_ended = limited.read_until(b'\n', &mut head)? == 0;
        if has_ended || head.ends_with(b"\n\r\n") || head.ends_with(b"\n\n") {
            return Ok(head);
        }
    }
}

impl Request {
    fn parse(head: &[u8]) -> Option<Self> {
        let mut headers = [httparse::EMPTY_HEADER; MAX_HEADERS];
        let mut parsed = httparse::Request::new(&mut headers);
        parsed.parse(head).ok().filter(httparse::Status::is_complete)?;
        let values = |name: &'static str| {
            let named = parsed.headers.iter().filter(move |header| header.name.eq_ignore_ascii_case(name));
            named.map(|header| String::from_utf8_lossy(header.value).to_ascii_lowercase())
        };
        let asks_to_close =
            parsed.version == Some(0) || values("connection").any(|value| value.contains("close"));
        // A body is never read, so it must not be taken for the next request.
        let has_body = values("content-length").any(|length| length != "0")
            || values("transfer-encoding").next().is_some();
        Some(Self {
            method: parsed.method?.into(),
            target: parsed.path?.into(),
            hosts: values("host").collect(),
            is_last: asks_to_close || has_body,
        })
    }
}

impl Reply {
    fn head(&self, is_last: bool) -> String {
        let status = match self.status {
            Status::Ok => "200 OK",
            Status::BadRequest => "400 Bad Request",
            Status::Forbidden => "403 Forbidden",
            Status::NotFound => "404 Not Found",
            Status::MethodNotAllowed => "405 Method Not Allowed",
        };
        format!(
            "HTTP/1.1 {status}\r\n\
             Content-Type: {}\r\n\
             Content-Length: {}\r\n\
             Connection: {}\r\n\
             Allow: GET, HEAD\r\n\
             Cache-Control: no-store\r\n\
             X-Content-Type-Options: nosniff\r\n\r\n",
            self.media_type,
            self.body.len(),
            if is_last { "close" } else { "keep-alive" },
        )
    }
}
