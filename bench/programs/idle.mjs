console.log(JSON.stringify({ memory: process.memoryUsage.rss() }));
